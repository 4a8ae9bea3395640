import { createApp } from './create-app.js'

window.served = [...document.querySelectorAll('#app *')]
const { mount, access } = createApp(window.user ?? null, window.served.length > 0)
mount()
window.access = access
