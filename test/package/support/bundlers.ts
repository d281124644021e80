import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import * as esbuild from 'esbuild'
import * as vite from 'vite'

type Mode = 'development' | 'production'

const external = ['react', 'use-sync-external-store/shim']
const defineFor = (mode: Mode) => ({ 'process.env.NODE_ENV': JSON.stringify(mode) })

/** Keeps the names of functions, so that a test can tell which ones are left. */
export async function bundleWithEsbuild(project: string, source: string, mode: Mode) {
  const { outputFiles } = await esbuild.build({
    stdin: { contents: source, resolveDir: project },
    bundle: true,
    format: 'esm',
    minifySyntax: true,
    define: defineFor(mode),
    external,
    write: false,
  })
  return outputFiles.map(({ text }) => text).join('\n')
}

export async function bundleWithVite(project: string, source: string, mode: Mode) {
  const entry = join(project, 'entry.js')
  await writeFile(entry, source)
  const built = await vite.build({
    root: project,
    configFile: false,
    logLevel: 'error',
    define: defineFor(mode),
    build: { lib: { entry, formats: ['es'] }, rolldownOptions: { external }, write: false },
  })
  return [built]
    .flat()
    .flatMap((result) => ('output' in result ? result.output[0].code : []))
    .join('\n')
}
