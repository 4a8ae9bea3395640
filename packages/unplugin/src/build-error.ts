/** A file, as the bundler gave it. */
export interface SourceFile {
  file: string
  code: string
}

export function lineAt(code: string, offset: number): number {
  return code.slice(0, offset).split('\n').length
}

/** An error that names the cause, the file, the line and the fix. */
export function buildError({ file, code }: SourceFile, offset: number, cause: string, fix: string): Error {
  return new Error(`[vcan] ${cause}, in ${file}:${lineAt(code, offset)}. ${fix}`)
}
