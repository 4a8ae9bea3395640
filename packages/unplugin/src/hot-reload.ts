import type { UnpluginOptions } from 'unplugin'

type Transform = (code: string, id: string) => { code: string } | undefined

/**
 * To learn what an edit changed, Vue 2's Vite plugin compares the file with what it last compiled, which we had
 * rewritten. Unless it reads the file through `plugins` too, the template always differs, and a style edit
 * costs the component its state. Vue 3's plugin compares two readings from disk, and must be left to do so.
 */
export function hotReloadPlugin(plugins: UnpluginOptions[]): UnpluginOptions {
  const transforms = plugins.map(({ transform }) => (transform as { handler: Transform }).handler)

  function rewritten(code: string, file: string): string {
    try {
      return transforms.reduce((text, transform) => transform(text, file)?.code ?? text, code)
    } catch {
      // The browser now asks for the component, and gets this error in its place.
      return code
    }
  }

  return {
    name: 'vcan:hot-reload',
    enforce: 'pre',
    vite: {
      handleHotUpdate(context) {
        const { file, read, server } = context
        if (file.endsWith('.vue') && server.config.plugins.some(({ name }) => name === 'vite:vue2'))
          context.read = async () => rewritten(await read(), file)
      },
    },
  }
}
