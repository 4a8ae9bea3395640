import vcan from '@vcan/unplugin/vite' // or /webpack

export const plugins = [
  vcan({
    permissions: { employee: ['view', 'edit'], hr: { leave: ['request'] }, review: true },
    roles: ['admin', 'editor'],
  }),
]
