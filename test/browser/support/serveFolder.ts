import react from '@vitejs/plugin-react'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { createServer, type PluginOption } from 'vite'
import { sourceAlias } from '../../../sourceAlias.ts'

/** Starts a dev server of its own for the page in `root`, on a free port. */
export async function serveFolder(root: string, plugins: PluginOption[] = []) {
  const cacheDir = mkdtempSync(join(tmpdir(), 'everycase-vite-'))
  const server = await createServer({
    root,
    cacheDir,
    plugins: [react(), ...plugins],
    resolve: { alias: sourceAlias },
    server: { port: 0, fs: { allow: [root, cacheDir, resolve('.')] } },
    publicDir: resolve('examples/public'),
    logLevel: 'error',
  })
  await server.listen()
  return {
    url: server.resolvedUrls!.local[0]!,
    async close() {
      await server.close()
      rmSync(cacheDir, { recursive: true })
    },
  }
}
