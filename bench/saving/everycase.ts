import { createStore } from 'everycase'
import { persist } from 'everycase/persist'
import type { SavedList, TextStorage } from './measure.ts'

export default function open(storage: TextStorage): SavedList {
  const store = createStore<{ items: object[] }, { type: 'set'; items: object[] }>(
    { set: (_, { items }) => ({ items }) },
    { items: [] },
  )
  const saved = persist(store, { key: 'items', storage })
  return {
    getItems: () => store.getState().items,
    save(items) {
      store.dispatch({ type: 'set', items })
      return saved.flush()
    },
  }
}
