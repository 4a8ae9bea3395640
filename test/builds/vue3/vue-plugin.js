export { default } from '@vitejs/plugin-vue'
