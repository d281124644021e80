import { readdirSync, readFileSync } from 'node:fs'
import { expect, it } from 'vitest'

const read = (path) => readFileSync(path, 'utf8')
const recipes = readdirSync('docs/recipes').filter((file) => file !== 'README.md')
const tests = readdirSync('test/docs/recipes').map((file) => read(`test/docs/recipes/${file}`))

it.each(recipes)('%s is in the index, has one trap, and is run', (file) => {
  expect(read('docs/recipes/README.md')).toContain(`](${file})`)
  expect(read(`docs/recipes/${file}`).match(/^## The trap/gm)).toHaveLength(1)
  expect(tests.join()).toContain(`openPage('recipes/${file.replace('.md', '')}'`)
})
