export { default } from '../browser/vitest.config.ts'
