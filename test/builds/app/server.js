// Renders the app for the user in the address, as `/?user={"id":1}`.
import { readFile } from 'node:fs/promises'
import { build, createServer, preview } from 'vite'

const address = { host: '127.0.0.1', port: 0 }

const rendering = (loadEntry, loadPage) => async (request, response, next) => {
  const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1')
  if (pathname !== '/') return next()
  try {
    const user = JSON.parse(searchParams.get('user'))
    const html = await (await loadEntry()).render(user)
    const handOver = `<script>window.user = ${JSON.stringify(user).replace(/</g, '\\u003c')}</script>`
    response.setHeader('content-type', 'text/html')
    response.end((await loadPage()).replace('<!--app--></div>', () => `${html}</div>${handOver}`))
  } catch (error) {
    next(error)
  }
}

if (process.argv[2] === 'development') {
  const server = await createServer({ server: address, appType: 'custom' })
  server.middlewares.use(
    rendering(
      () => server.ssrLoadModule('/render.js'),
      async () => server.transformIndexHtml('/', await readFile('index.html', 'utf8')),
    ),
  )
  ;(await server.listen()).printUrls()
} else {
  await build()
  await build({ build: { ssr: 'render.js', outDir: 'dist-server' } })
  const server = await preview({
    preview: address,
    appType: 'custom',
    plugins: [
      {
        name: 'render',
        configurePreviewServer: ({ middlewares }) =>
          void middlewares.use(
            rendering(
              () => import('./dist-server/render.js'),
              () => readFile('dist/index.html', 'utf8'),
            ),
          ),
      },
    ],
  })
  server.printUrls()
}
