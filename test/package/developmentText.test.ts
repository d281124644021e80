import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, inject, it } from 'vitest'
import { bundleWithEsbuild, bundleWithVite } from './support/bundlers.js'
import { entries } from './support/checkout.js'
import { listFiles } from './support/files.js'
import { createProject } from './support/project.js'
import { guardedTextsIn, textsIn } from './support/texts.js'

const source = join(inject('repository'), 'src')
const everyEntry = entries.map((entry) => `export * from '${entry}'`).join('\n')

/** Shorter pieces, such as "everycase: ", also belong to errors that production keeps. */
const isProse = (text: string) => text.trim().split(' ').length >= 4

const developmentTexts = listFiles(source)
  .flatMap((file) => {
    const code = readFileSync(join(source, file), 'utf8')
    return file.includes('/development/') ? textsIn(code) : guardedTextsIn(code)
  })
  .filter(isProse)

function developmentTextsIn(bundle: string) {
  const texts = textsIn(bundle).join('\n')
  return developmentTexts.filter((text) => texts.includes(text))
}

let project: string
beforeAll(async () => {
  expect(developmentTexts).not.toEqual([])
  project = await createProject({})
})

describe.each([
  ['esbuild', bundleWithEsbuild],
  ['Vite', bundleWithVite],
])('every entry, bundled by %s', (_, bundle) => {
  it('holds all warnings and advice in development', async () => {
    const code = await bundle(project, everyEntry, 'development')
    expect(developmentTextsIn(code)).toEqual(developmentTexts)
  })

  it('holds no warning or advice in production', async () => {
    const code = await bundle(project, everyEntry, 'production')
    expect(developmentTextsIn(code)).toEqual([])
    expect(code).not.toContain('console.warn')
  })
})

it.each(['js', 'cjs'])('ships no warning or advice in everycase.production.%s', (extension) => {
  const file = join(project, `node_modules/everycase/dist/everycase.production.${extension}`)
  expect(developmentTextsIn(readFileSync(file, 'utf8'))).toEqual([])
})
