import { persist } from 'everycase/persist'
import { createNotes } from '../support/notes.ts'

export const KEY = 'notes'

/** The text that a storage holds for `state`, with no ledger. */
export const textOf = (state: unknown, version = 0) => JSON.stringify({ format: 1, version, state })

/** Stored text without its ledger, whose random ids and times differ from run to run. */
export const withoutLedger = (text: string) => text.replace(/,"ledger":\{"line".*\}$/, '}')

/**
 * A synchronous storage that starts with `text` under `KEY`. `writes` lists the key of each write,
 * and `state()` is the state under `KEY`. Add a method's name to `broken` to make it throw, or add
 * a key to make writing and removing that key throw.
 */
export function createStorage(text?: string) {
  const items = new Map<string, string>(text === undefined ? [] : [[KEY, text]])
  const broken = new Set<string>()
  const writes: string[] = []
  const failIfBroken = (method: string, key?: string) => {
    if (broken.has(method) || broken.has(key)) throw new Error(`${method} is broken`)
  }
  return {
    items,
    broken,
    writes,
    state: () => JSON.parse(items.get(KEY) ?? '{}').state,
    getItem(key: string) {
      failIfBroken('getItem')
      return items.get(key) ?? null
    },
    setItem(key: string, value: string) {
      failIfBroken('setItem', key)
      items.set(key, value)
      writes.push(key)
    },
    removeItem(key: string) {
      failIfBroken('removeItem', key)
      items.delete(key)
    },
  }
}

/**
 * An async view of `storage`. It starts held: each call waits until `letOneThrough()` reaches it,
 * oldest first. `release()` lets all calls through from then on, until the next `hold()`.
 */
export function slowDown(storage: ReturnType<typeof createStorage>) {
  const waiting: (() => void)[] = []
  let isHeld = true
  const delayed =
    (method) =>
    async (...args) => {
      if (isHeld) await new Promise<void>((resolve) => waiting.push(resolve))
      return storage[method](...args)
    }
  return {
    waiting,
    getItem: delayed('getItem'),
    setItem: delayed('setItem'),
    removeItem: delayed('removeItem'),
    letOneThrough: () => waiting.shift()?.(),
    hold: () => (isHeld = true),
    release() {
      isHeld = false
      waiting.splice(0).forEach((resolve) => resolve())
    },
  }
}

/**
 * One tab of an app that keeps its notes in `storage`: the store's members, the handle as `saved`,
 * and the `errors` that `persist` has reported, with their `codes()`.
 */
export function openTab(storage, options = {}, store = createNotes()) {
  const errors = []
  const onError = (error) => errors.push(error)
  const saved = persist(store, { key: KEY, storage, pick: ['notes'], onError, ...options })
  return { ...store, saved, errors, codes: () => errors.map((error) => error.code) }
}
