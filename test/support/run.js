import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'

/** The checkout. */
export const root = fileURLToPath(new URL('../..', import.meta.url))

/** The environment of a user's shell: without what Vitest sets, which would change how tools build. */
export function shellEnv() {
  const ofVitest = /^(NODE_ENV|NODE_PATH|MODE|DEV|PROD|SSR|BASE_URL|TEST|VITEST.*)$/
  const kept = Object.entries(process.env).filter(([name]) => !ofVitest.test(name))
  return { ...Object.fromEntries(kept), NO_COLOR: '1' }
}

/** Runs a program in a folder and gives `{ stdout, stderr }`. A failure's message holds all that it printed. */
export function capture(cwd, program, ...args) {
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd, env: shellEnv(), maxBuffer: Infinity }, (error, stdout, stderr) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`))
      else resolve({ stdout, stderr })
    })
  })
}

/** The same, and gives only its output. */
export const run = async (...args) => (await capture(...args)).stdout
