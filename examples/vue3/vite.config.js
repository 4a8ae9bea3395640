import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [vue()],
  // Only a workspace needs this: the linked @vcan/vue would otherwise find the copies that it is built with.
  resolve: { dedupe: ['vue', 'pinia'] },
  server: { host: '127.0.0.1' },
  preview: { host: '127.0.0.1' },
})
