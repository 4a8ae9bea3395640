import vcan from '@vcan/unplugin/vite'
import vue from './vue-plugin.js'

export default {
  plugins: [vcan(), vue()],
  cacheDir: '.vite',
  // Only a workspace needs this: the linked @vcan/vue would otherwise find the Vue that it is built with.
  resolve: { dedupe: ['vue'] },
  optimizeDeps: { include: ['vue', '@vcan/vue'] },
  build: { sourcemap: true },
}
