import { findPath, useLogger } from '@nuxt/kit'

const CONVENTIONAL = 'shared/access'

/** The file with the rules and the loader. Only an app that has a `__can__` has no use for one. */
export async function findAccessFile(
  given: string | undefined,
  rootDir: string,
  hasCanFunction: boolean,
): Promise<string | undefined> {
  const file = await findPath(given ?? CONVENTIONAL, { cwd: rootDir })
  if (file) return file
  if (given) {
    throw new Error(
      `[vcan] "${given}" was not found, in the option vcan.file. Give the path from the project's root.`,
    )
  }
  if (!hasCanFunction) {
    useLogger().warn(
      `[vcan] Every check will refuse, as there is no ${CONVENTIONAL}.ts in ${rootDir}. Create it, and export rules and loadUser.`,
    )
  }
  return undefined
}
