import type { UserConfig } from 'tsdown'

/** How every package is built: ESM, CommonJS and declarations. */
export function library(entry: Record<string, string>, more: UserConfig = {}): UserConfig {
  return {
    entry,
    format: ['esm', 'cjs'],
    platform: 'neutral',
    target: 'es2020',
    dts: true,
    logLevel: 'warn',
    checks: { pluginTimings: false },
    define: { __DEV__: "process.env.NODE_ENV !== 'production'" },
    outputOptions: { exports: 'named' },
    ...more,
  }
}
