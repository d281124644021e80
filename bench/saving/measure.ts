import { check, liveBytes, median, millisecondsOf } from '../timing.ts'

export interface TextStorage {
  getItem: (key: string) => string | null
  setItem: (key: string, text: string) => void
  removeItem: (key: string) => void
}

/** A store that has loaded from its storage. */
export interface Saved {
  getItems: () => object[]
  save: (items: object[]) => unknown
}

const WARM_UP_SAVES = 5

/** In memory, so that only the library's own work is timed. */
export function createTextStorage(): TextStorage {
  const texts = new Map<string, string>()
  return {
    getItem: (key) => texts.get(key) ?? null,
    // A real storage reads the text through, which joins one that was built from pieces.
    setItem: (key, text) => void (text.lastIndexOf('"') >= 0 && texts.set(key, text)),
    removeItem: (key) => texts.delete(key),
  }
}

export async function measure(
  open: (storage: TextStorage) => Saved,
  size: number,
): Promise<Record<string, number>> {
  let items = Array.from({ length: size }, (_, id) => ({ id, text: `Item ${id}`, done: false }))
  const storage = createTextStorage()
  const store = open(storage)
  const saves: number[] = []
  const loads: number[] = []

  for (let id = 0; id < WARM_UP_SAVES + 15; id++) {
    items = items.with(id, { id, text: `Item ${id}`, done: true })
    liveBytes()
    saves.push(await millisecondsOf(() => store.save(items)))
  }
  while (loads.length < 9) {
    let reopened = store
    liveBytes()
    loads.push(await millisecondsOf(() => (reopened = open(storage))))
    const isWhole = JSON.stringify(reopened.getItems()) === JSON.stringify(items)
    check(isWhole, 'the items did not come back')
  }
  return { save: median(saves.slice(WARM_UP_SAVES)), load: median(loads) }
}
