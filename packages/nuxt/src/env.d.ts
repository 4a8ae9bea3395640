import type { NitroConfig } from 'nitropack/types'

// Nuxt declares this hook in its server builder, whose types only an app's generated project brings in.
declare module '@nuxt/schema' {
  interface NuxtHooks {
    'nitro:config'(config: NitroConfig): void
  }
}
