import { persist, type PersistHandle } from 'everycase/persist'
import { afterEach, vi } from 'vitest'

const handles = new Set<PersistHandle>()

/** The real `persist`, but stopped after each test, or it would hear the writes of the next. */
export const persistForOneTest: typeof persist = (store, options) => {
  const saved = persist(store, options)
  handles.add(saved)
  return saved
}

afterEach(() => {
  for (const saved of handles) saved.stop()
  handles.clear()
  globalThis.window?.localStorage?.clear()
})

export function createAsyncStorage() {
  const texts = new Map<string, string>()
  return {
    getItem: vi.fn(async (key) => texts.get(key) ?? null),
    setItem: vi.fn(async (key, text) => void texts.set(key, text)),
    removeItem: vi.fn(async (key) => void texts.delete(key)),
  }
}
