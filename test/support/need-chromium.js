import { findChromium } from './browser-path.js'

/** A Vitest `globalSetup`: with no browser, one message in place of a failure for each test. */
export function setup() {
  try {
    findChromium()
  } catch (error) {
    console.error(error.message)
    process.exit(1)
  }
}
