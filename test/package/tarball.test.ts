import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { beforeAll, expect, inject, it } from 'vitest'
import { checkout, entries } from './support/checkout.js'
import { listFiles } from './support/files.js'
import { createProject, readJson } from './support/project.js'
import { attempt } from './support/run.js'

let installed: string
const read = (file: string) => readFileSync(join(installed, file), 'utf8')

beforeAll(async () => {
  installed = join(await createProject({}), 'node_modules/everycase')
})

function targetsOf(exports: string | object): string[] {
  return typeof exports === 'string' ? [exports] : Object.values(exports).flatMap(targetsOf)
}

it('holds the licence and what `exports` leads to, and besides them only a README', async () => {
  const targets = targetsOf((await readJson(join(installed, 'package.json'))).exports)
  const { metafile } = await build({
    absWorkingDir: installed,
    entryPoints: targets.filter((target) => /\.c?js$/.test(target)),
    bundle: true,
    packages: 'external',
    metafile: true,
    outdir: 'unwritten',
    entryNames: '[hash]',
    write: false,
  })
  const needed = new Set([
    'LICENSE',
    ...targets.map((target) => target.replace('./', '')),
    ...Object.keys(metafile.inputs),
  ])
  expect(listFiles(installed).filter((file) => file !== 'README.md')).toEqual([...needed].sort())
})

it.each([
  ['publint', '--strict'],
  ['attw', '--no-definitely-typed'],
])('passes %s %s', async (tool, flag) => {
  const command = join(checkout, 'node_modules/.bin', tool)
  const { failed, stdout, stderr } = await attempt(checkout, command, [inject('tarball'), flag])
  expect(stdout).toMatch(/All good|No problems found/)
  expect(failed, stderr).toBe(false)
})

it("opens the React entry with 'use client' in both formats, and no other file", () => {
  const marked = listFiles(installed).filter((file) => /^["']use client["']/.test(read(file)))
  expect(marked).toEqual(['dist/react/index.cjs', 'dist/react/index.js'])
})

it('declares the types of the core once for each format', () => {
  const declaring = listFiles(installed).filter((file) =>
    /\binterface (Store|Readable)</.test(read(file)),
  )
  expect(declaring).toEqual(['dist/core/index.d.cts', 'dist/core/index.d.ts'])
})

it.each(entries)('keeps the doc comment of each function of %s', (entry) => {
  const folder = entry.split('/')[1] ?? 'core'
  for (const extension of ['d.ts', 'd.cts']) {
    const text = read(`dist/${folder}/index.${extension}`)
    const namesAfter = (pattern: RegExp) =>
      new Set([...text.matchAll(pattern)].map(([, name]) => name))
    const declared = namesAfter(/^declare function (\w+)/gm)
    expect(declared).not.toEqual(new Set())
    expect(namesAfter(/\*\/\ndeclare function (\w+)/g)).toEqual(declared)
  }
})
