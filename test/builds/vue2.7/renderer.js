import { createRenderer } from 'vue-server-renderer'

export const { renderToString } = createRenderer()
