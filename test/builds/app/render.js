import { createApp } from './create-app.js'
import { renderToString } from './renderer.js'

export async function render(user) {
  const { app, access } = createApp(user, true)
  try {
    return await renderToString(app)
  } finally {
    access.dispose()
  }
}
