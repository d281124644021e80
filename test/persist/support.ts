import { persist } from 'everycase/persist'
import { createNotes } from '../support/notes.ts'

export const KEY = 'notes'

export const textOf = (state: unknown, version = 0) => JSON.stringify({ format: 1, version, state })

export const withoutLedger = (text: string) => text.replace(/,"ledger":\{"line".*\}$/, '}')

/** A synchronous storage, which lists its writes and fails in the methods named in `broken`. */
export function createStorage(text?: string) {
  const items = new Map<string, string>(text === undefined ? [] : [[KEY, text]])
  const broken = new Set<string>()
  const writes: string[] = []
  const check = (method: string, key: string) => {
    if (broken.has(method) || broken.has(key)) throw new Error(`${method} is broken`)
  }
  return {
    items,
    broken,
    writes,
    state: () => JSON.parse(items.get(KEY) ?? '{}').state,
    getItem(key: string) {
      check('getItem', '')
      return items.get(key) ?? null
    },
    setItem(key: string, value: string) {
      check('setItem', key)
      items.set(key, value)
      writes.push(key)
    },
    removeItem(key: string) {
      check('removeItem', key)
      items.delete(key)
    },
  }
}

/** An async view of `storage`. While it is held, each call waits until it is let through. */
export function slowDown(storage: ReturnType<typeof createStorage>) {
  const waiting: (() => void)[] = []
  let isHeld = true
  const later =
    (method) =>
    async (...args) => {
      if (isHeld) await new Promise<void>((resolve) => waiting.push(resolve))
      return storage[method](...args)
    }
  return {
    waiting,
    getItem: later('getItem'),
    setItem: later('setItem'),
    removeItem: later('removeItem'),
    letOneThrough: () => waiting.shift()?.(),
    hold: () => (isHeld = true),
    release() {
      isHeld = false
      waiting.splice(0).forEach((resolve) => resolve())
    },
  }
}

/** One tab of an app that keeps its notes in `storage`. */
export function openTab(storage, options = {}, store = createNotes()) {
  const errors = []
  const onError = (error) => errors.push(error)
  const saved = persist(store, { key: KEY, storage, pick: ['notes'], onError, ...options })
  return { ...store, saved, errors, codes: () => errors.map((error) => error.code) }
}
