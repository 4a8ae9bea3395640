import { afterEach, beforeEach, expect } from 'vitest'

const original = { warn: console.warn, error: console.error }
let messages = []

/** The warnings and errors since the last call. A test that leaves any untaken fails. */
export function takeMessages() {
  return messages.splice(0)
}

/** Asserts that exactly these messages were printed, in this order. */
export function expectMessages(...patterns) {
  expect(takeMessages()).toEqual(patterns.map((pattern) => expect.stringMatching(pattern)))
}

/** The same for warnings that production builds leave out. */
export function expectWarnings(...patterns) {
  expectMessages(...(process.env.NODE_ENV === 'production' ? [] : patterns))
}

beforeEach(() => {
  messages = []
  for (const level of ['warn', 'error']) {
    console[level] = (...args) =>
      messages.push(args.filter((arg) => typeof arg === 'string' || arg instanceof Error).join(' '))
  }
})

afterEach(() => {
  Object.assign(console, original)
  expect(takeMessages(), 'unexpected warnings').toEqual([])
})
