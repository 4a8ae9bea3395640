import { chromium } from 'playwright-core'
import { expect, onTestFinished } from 'vitest'
import { findChromium } from './browser-path.js'

// Without these Chromium calls its maker's servers, which a test has no use for.
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
]

export function launchBrowser() {
  return chromium.launch({ executablePath: findChromium(), args: FLAGS })
}

const problemsOf = new WeakMap()

/** The page's warnings and errors since the last call, for a test that expects some. */
export const takeProblems = (page) => problemsOf.get(page).splice(0)

/**
 * Opens a page for the running test, which fails if the page warns, logs an error or throws. Pages that are
 * opened on one context, in place of the browser, are tabs that share their cookies.
 */
export async function openPage(browser, url, options) {
  const page = await browser.newPage(options)
  const problems = []
  problemsOf.set(page, problems)
  page.on('console', (message) => {
    if (['warning', 'error'].includes(message.type())) problems.push(message.text())
  })
  page.on('pageerror', (error) => problems.push(String(error)))
  onTestFinished(async () => {
    await page.close()
    expect(problems, "the page's warnings and errors").toEqual([])
  })
  page.setDefaultTimeout(20_000)
  await page.goto(url)
  return page
}
