// Times saving a list after one item has changed, and loading that list into a new store.
import { check, collectGarbage, median, millisecondsOf } from '../timing.ts'

export interface TextStorage {
  getItem: (key: string) => string | null
  setItem: (key: string, text: string) => void
  removeItem: (key: string) => void
}

/** A store that has loaded from its storage. */
export interface SavedList {
  getItems: () => object[]
  save: (items: object[]) => unknown
}

const WARM_UP_SAVES = 5
const TIMED_SAVES = 15
const TIMED_LOADS = 9

/** In memory, so that only the library's own work is timed. */
export function createTextStorage(): TextStorage {
  const texts = new Map<string, string>()
  return {
    getItem: (key) => texts.get(key) ?? null,
    setItem(key, text) {
      // The engine puts off joining a string that was built from pieces until it is read. A real
      // storage reads it, so search it here to pay that cost. Every saved text has a quote.
      if (text.lastIndexOf('"') >= 0) texts.set(key, text)
    },
    removeItem: (key) => texts.delete(key),
  }
}

export async function measure(
  open: (storage: TextStorage) => SavedList,
  size: number,
): Promise<Record<string, number>> {
  let items = Array.from({ length: size }, (_, id) => ({ id, text: `Item ${id}`, done: false }))
  const storage = createTextStorage()
  const store = open(storage)
  const saves: number[] = []
  const loads: number[] = []

  for (let id = 0; id < WARM_UP_SAVES + TIMED_SAVES; id++) {
    items = items.with(id, { id, text: `Item ${id}`, done: true })
    collectGarbage()
    saves.push(await millisecondsOf(() => store.save(items)))
  }
  while (loads.length < TIMED_LOADS) {
    let reopened = store
    collectGarbage()
    loads.push(await millisecondsOf(() => (reopened = open(storage))))
    const isWhole = JSON.stringify(reopened.getItems()) === JSON.stringify(items)
    check(isWhole, 'the items did not come back')
  }
  return { save: median(saves.slice(WARM_UP_SAVES)), load: median(loads) }
}
