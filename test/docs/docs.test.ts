import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { compile, type CompileError } from '../support/compile.ts'
import { pages } from './pages.ts'
import { findSnippets } from './snippets.ts'

describe('the compiler says of each snippet what the page says', () => {
  const snippets = findSnippets()
  let errors: CompileError[]
  beforeAll(() => {
    errors = compile(Object.fromEntries(snippets.map(({ file, code }) => [file, code])))
  }, 120_000)

  it.each(snippets)('$place', ({ file, expected }) => {
    const messages = errors.filter((error) => error.file === file).map((error) => error.message)
    expect(messages.join('\n')).toBe(expected)
  })
})

const entries = readdirSync('src').filter((folder) => folder !== 'common')

it.each(entries)('the manual names every export of %s', (entry) => {
  const lists = readFileSync(`src/${entry}/index.ts`, 'utf8').match(/{[^}]+}/g)
  const manual = pages.filter(({ name }) => name.startsWith('docs/')).map(({ text }) => text)
  const words = new Set(manual.join().match(/\w+/g))
  expect(
    lists
      .join()
      .match(/\w+/g)
      .filter((name) => !words.has(name)),
  ).toEqual([])
})

it.each(pages)('the links in $name lead somewhere', ({ name, text }) => {
  const anchorsOf = (path) =>
    readFileSync(path, 'utf8')
      .match(/^#+ .+/gm)
      .map((title) => title.replace(/^#+ /, '').toLowerCase().replaceAll(' ', '-'))
  const broken = [...text.matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)].filter(
    ([, file, anchor]) => {
      const path = file ? join(dirname(name), file) : name
      return !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor))
    },
  )
  expect(broken.map(([link]) => link)).toEqual([])
})
