import { ESLint } from 'eslint'
import { describe, expect, it } from 'vitest'

const eslint = new ESLint()

/** The rules that `code` would break, if it were the file at `filePath`. */
async function brokenRules(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath })
  return messages.map(({ ruleId }) => ruleId)
}

const refused = ['everycase/import-direction']

describe.each([0, 1, 2, 5])('an import, %i folders deep', (depth) => {
  const importIn = (folder, name) =>
    brokenRules(
      `src/${folder}/${'inner/'.repeat(depth)}file.ts`,
      `import '${name.replace(/^src\//, '../'.repeat(depth + 1))}'`,
    )

  it.each([
    ['undo', 'src/effects/index.js'],
    ['undo', 'everycase/effects'],
    ['undo', 'src/core/store/queue.js'],
    ['undo', 'src/core/index.js'],
    ['undo', 'src/common/../core/index.js'],
    ['undo', 'src/../examples/todos/store.ts'],
    ['undo', 'react'],
    ['react', 'src/persist/sync/journal.js'],
    ['react', 'everycase/persist'],
    ['react', 'src/core/types.js'],
    ['react', 'react-dom'],
    ['core', 'src/undo/index.js'],
    ['core', 'everycase/undo'],
    ['core', 'everycase'],
    ['core', 'react'],
    ['common', 'src/core/types.js'],
    ['common', 'src/undo/types.js'],
    ['common', 'everycase'],
    ['common', 'node:fs'],
  ])('is refused in %s, of %s', async (folder, name) => {
    expect(await importIn(folder, name)).toEqual(refused)
  })

  it.each([
    ['undo', './sibling.js'],
    ['undo', 'src/undo/development/checkLimit.js'],
    ['undo', 'src/common/development/assertReducer.js'],
    ['undo', 'everycase'],
    ['react', 'everycase'],
    ['react', 'react'],
    ['react', 'use-sync-external-store/shim'],
    ['core', 'src/core/store/queue.js'],
    ['core', 'src/common/toReducer.js'],
    ['common', 'src/common/toReducer.js'],
  ])('is allowed in %s, of %s', async (folder, name) => {
    expect(await importIn(folder, name)).toEqual([])
  })
})

it.each([
  "export * from '../effects/index.js'",
  "export { latest } from '../effects/index.js'",
  "export type { Effect } from '../effects/index.js'",
  "export type Effects = typeof import('../effects/index.js')",
  "await import('../effects/index.js')",
  'await import(`../${name}/index.js`)',
])('refuses another entry in %s', async (code) => {
  expect(await brokenRules('src/undo/file.ts', code)).toEqual(refused)
})

it.each([
  'export let count = 0; count++',
  'let count = 0; count++; export { count }',
  'export const seen = new WeakSet()',
  'export const errors: unknown[] = []',
])('refuses an export that changes: %s', async (code) => {
  expect(await brokenRules('src/core/store/file.ts', code)).toEqual(['no-restricted-syntax'])
})

it('allows constants, and functions over a variable that stays in its module', async () => {
  const code = 'export const STEP = 1; let count = 0; export const next = (): number => count++'
  expect(await brokenRules('src/core/store/file.ts', code)).toEqual([])
})
