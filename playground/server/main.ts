import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import express from 'express'
import { createServer as createVite } from 'vite'
import { api } from './api'

const app = express().use('/api', api)
const server = createServer(app)

/** A folder that `vite build` has filled, to serve in place of the source. */
const built: string | undefined = process.argv[2]

if (built) {
  app.use(express.static(built), (_req, res) => res.sendFile('index.html', { root: built }))
} else {
  const vite = await createVite({ server: { middlewareMode: true, hmr: { server } } })
  app.use(vite.middlewares)
}

server.on('error', (error) => {
  console.error(`The playground could not start: ${error.message}. Set PORT to use another port.`)
  process.exit(1)
})

server.listen(Number(process.env.PORT || 5173), '127.0.0.1', () => {
  console.log(`The playground is at http://127.0.0.1:${(server.address() as AddressInfo).port}/`)
})
