export default defineNuxtConfig({
  modules: ['@vcan/nuxt'],
  compatibilityDate: '2025-07-15',
  telemetry: false,
  devtools: { enabled: false },
  vcan: {
    loginRoute: '/login',
    permissions: { employee: ['view', 'edit'], salary: ['view'] },
  },
})
