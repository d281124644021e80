import { buildSync } from 'esbuild'
import { expect, test } from './support/test.ts'

const harness = `
  import { createStore } from 'everycase'
  import { persist } from 'everycase/persist'
  import { del, get, set } from 'idb-keyval'

  window.indexedStorage = { getItem: get, setItem: set, removeItem: del }
  window.start = (options) => {
    const store = createStore({ add: (log, { entry }) => [...log, entry] }, [])
    window.add = (entry) => store.dispatch({ type: 'add', entry })
    window.log = store.getState
    window.saved = persist(store, { key: 'log', ...options })
  }
`
const [script] = buildSync({
  stdin: { contents: harness, resolveDir: '.' },
  bundle: true,
  write: false,
}).outputFiles

async function open(page) {
  await page.goto('/')
  await page.addScriptTag({ content: script.text })
  return page
}

test('IndexedDB keeps a Date, and an edit during its load', async ({ page }) => {
  for (const time of [1, 2]) {
    await open(page)
    const result = await page.evaluate(async (at) => {
      window.start({ storage: window.indexedStorage })
      const status = window.saved.status.getState()
      window.add(new Date(at))
      await window.saved.flush()
      return [status, window.log()]
    }, time)
    expect(result).toEqual(['loading', [new Date(1), new Date(2)].slice(0, time)])
  }
})

test('two tabs on IndexedDB, which sends no events, lose no edit', async ({ page, context }) => {
  const tabs = [await open(page), await open(await context.newPage())]
  for (const tab of tabs) await tab.evaluate(() => window.start({ storage: window.indexedStorage }))
  for (const turn of [0, 1, 2, 3]) {
    await tabs[turn % 2].evaluate((entry) => (window.add(entry), window.saved.flush()), turn)
  }
  expect(await tabs[1].evaluate(() => window.log())).toEqual([0, 1, 2, 3])
})

test("a throttled edit goes on top of another tab's, and is written when the page is left", async ({
  page,
  context,
}) => {
  const other = await open(await context.newPage())
  await open(page)
  await page.evaluate(() => (window.start({ throttle: 3_600_000 }), window.add('throttled')))
  await other.evaluate(() => (window.start(), window.add('other')))
  await expect.poll(() => page.evaluate(() => window.log())).toEqual(['other', 'throttled'])
  expect(await other.evaluate(() => window.log())).toEqual(['other'])

  await page.goto('/todos/')
  await expect.poll(() => other.evaluate(() => window.log())).toEqual(['other', 'throttled'])
})
