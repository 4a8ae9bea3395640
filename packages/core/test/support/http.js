import { createServer, request } from 'node:http'
import { Acl } from '@vcan/core'
import { endpoints } from '@vcan/core/requests'
import { onTestFinished } from 'vitest'

/** An `Acl` whose user is `{ resources }`. */
export const endpointAcl = () => new Acl().use(endpoints((user) => user.resources))

function answerAsAsked(req, res) {
  res.statusCode = Number(/[?&]status=(\d+)/.exec(req.url)?.[1] ?? 200)
  res.end('answer')
}

/** Listens on loopback until the test ends. By default it answers with the `status` of the query. */
export async function serve(handler = answerAsAsked) {
  const received = []
  const server = createServer((req, res) => {
    received.push(`${req.method} ${req.url}`)
    handler(req, res)
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  const { port } = server.address()

  /** Sends a target exactly as it is spelled. */
  const raw = (method, path, headers) =>
    new Promise((resolve, reject) => {
      request({ host: '127.0.0.1', port, method, path, headers }, async (res) => {
        const body = Buffer.concat(await res.toArray()).toString()
        resolve({ status: res.statusCode, type: res.headers['content-type'], body })
      })
        .on('error', reject)
        .end()
    })

  return { origin: `http://127.0.0.1:${port}`, received, raw }
}

/** An access whose answers wait for `release`. `asked` resolves at the first question. */
export function waiting(access) {
  const gate = {}
  const released = new Promise((resolve) => (gate.release = resolve))
  gate.asked = new Promise((resolve) => {
    gate.checkAsync = (...question) => {
      resolve()
      return released.then(() => access.checkAsync(...question))
    }
  })
  return gate
}
