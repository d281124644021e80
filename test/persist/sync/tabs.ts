import { createStore } from 'everycase'
import { vi } from 'vitest'
import { promisesDone } from '../../support/deferred.ts'
import { createStorage, KEY, openTab, slowDown } from '../support.ts'

type Storage = ReturnType<typeof createStorage>

export const ledgerIn = (storage: Storage) => JSON.parse(storage.items.get(KEY)).ledger

/** An async view of `storage` that holds nothing up. */
export function asAsync(storage: Storage) {
  const slow = slowDown(storage)
  slow.release()
  return slow
}

let unheardKeys = 0

/** A tab that gets no notices, as if they were late or lost: in this page it has a key of its own. */
export function openDeafTab(storage: Storage, options = {}, store = undefined) {
  const key = `deaf-${++unheardKeys}`
  const rename = (name: string) => name.replace(key, KEY)
  const view = {
    getItem: (name) => storage.getItem(rename(name)),
    setItem: (name, text) => storage.setItem(rename(name), text),
    removeItem: (name) => storage.removeItem(rename(name)),
  }
  return openTab(view, { ...options, key }, store)
}

export async function save(tab: ReturnType<typeof openTab>, ...notes: string[]) {
  for (const note of notes) tab.write(note)
  await tab.saved.flush()
  await promisesDone()
}

/** Both write on the text that is stored now, and the write of `winner` lands last. */
export async function race(storage: Storage, loser: () => unknown, winner: () => unknown) {
  const text = storage.items.get(KEY)
  await loser()
  if (text === undefined) storage.items.delete(KEY)
  else storage.items.set(KEY, text)
  await winner()
}

/** Moves only the clock, and gives it back at the end of the test. */
export function passTime(milliseconds: number) {
  const later = Date.now() + milliseconds
  vi.spyOn(Date, 'now').mockReturnValue(later)
}

export function createTally() {
  const store = createStore({ add: ({ count }) => ({ count: count + 1 }) }, { count: 0 })
  return { ...store, add: () => store.dispatch({ type: 'add' }) }
}
