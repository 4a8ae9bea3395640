import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { capture, shellEnv } from './run.js'

// The app's own Vite, since the Vue 2 plugin needs an older one than the root has.
const VITE = 'node_modules/vite/bin/vite.js'

/** Node's arguments for a server of the app's source, or of its build in `outDir`. */
function viteServer(outDir) {
  return [VITE, ...(outDir ? ['preview', '--outDir', outDir] : []), '--host', '127.0.0.1', '--port', '0']
}

function listen(folder, args, stderr = '') {
  const server = spawn(process.execPath, args, { cwd: folder, env: { ...shellEnv(), PORT: '0' } })
  const exited = once(server, 'exit')
  const stop = () => server.kill() && exited

  return new Promise((resolve, reject) => {
    let output = ''
    server.stderr.on('data', (text) => {
      output += text
      stderr += text
    })
    server.stdout.on('data', (text) => {
      const [url] = (output += text).match(/http:\/\/127\.0\.0\.1:\d+(?=\/)/) ?? []
      if (url) resolve({ url, stop, warnings: () => stderr })
    })
    exited.then(() => reject(new Error(`The server ended before it listened:\n${output}`)), reject)
  })
}

/**
 * Serves a Vite app on a free loopback port, and gives `{ url, stop }`. In `'production'` it is built first,
 * into a temporary `outDir` that is given too. An app with a server of its own passes `serverArgs`.
 * Its `warnings()` is what the build and the server have printed to stderr.
 */
export async function serve(folder, mode, serverArgs = viteServer) {
  if (mode === 'development') return listen(folder, serverArgs())

  const outDir = await mkdtemp(join(tmpdir(), 'vcan-build-'))
  const remove = () => rm(outDir, { recursive: true, force: true })
  try {
    const { stderr } = await capture(
      folder,
      process.execPath,
      VITE,
      'build',
      '--outDir',
      outDir,
      '--emptyOutDir',
    )
    const server = await listen(folder, serverArgs(outDir), stderr)
    return { ...server, outDir, stop: () => Promise.all([server.stop(), remove()]) }
  } catch (error) {
    await remove()
    throw error
  }
}
