import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { JSDOM } from 'jsdom'
import { chromium } from 'playwright-core'
import { findChromium } from '../../test/support/browser-path.js'
import { race } from './race.js'

// V8 decides once, by chance, whether to allocate a site's objects as old. That can set two copies of one
// app far apart for a whole run.
const V8_FLAGS = '--expose-gc --no-allocation-site-pretenuring'

/** The apps run in Node's own context: inside jsdom's, every read of a global such as `Array` is slow. */
async function inJsdom(entry) {
  setFlagsFromString(V8_FLAGS)
  const { window } = new JSDOM()
  const { document, navigator, Element, SVGElement } = window
  try {
    return await race(entry, { window, document, navigator, Element, SVGElement }, runInNewContext('gc'))
  } finally {
    window.close()
  }
}

async function inChromium(entry) {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: [
      `--js-flags=${V8_FLAGS}`,
      '--disable-gpu',
      '--disable-background-networking',
      '--disable-component-update',
    ],
  })
  try {
    const page = await browser.newPage()
    return await page.evaluate(race, entry)
  } finally {
    await browser.close()
  }
}

export const hosts = { jsdom: inJsdom, Chromium: inChromium }
