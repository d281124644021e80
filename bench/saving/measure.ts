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

export async function measure(
  open: (storage: TextStorage) => Saved,
  size: number,
): Promise<Record<string, number>> {
  const items = Array.from({ length: size }, (_, id) => ({
    id,
    text: `Item ${id}`,
    done: id % 2 === 0,
  }))
  const saves: number[] = []
  const loads: number[] = []

  while (saves.length < 9) {
    // In memory, so that only the library's own work is timed.
    const texts = new Map<string, string>()
    const storage: TextStorage = {
      getItem: (key) => texts.get(key) ?? null,
      setItem: (key, text) => texts.set(key, text),
      removeItem: (key) => texts.delete(key),
    }
    let store = open(storage)
    liveBytes()
    saves.push(await millisecondsOf(() => store.save(items)))
    liveBytes()
    loads.push(await millisecondsOf(() => (store = open(storage))))
    check(JSON.stringify(store.getItems()) === JSON.stringify(items), 'the items did not come back')
  }
  return { save: median(saves), load: median(loads) }
}
