import { createJSONStorage, persist } from 'zustand/middleware'
import { createStore } from 'zustand/vanilla'
import type { SavedList, TextStorage } from './measure.ts'

export default function open(storage: TextStorage): SavedList {
  const store = createStore(
    persist((): { items: object[] } => ({ items: [] }), {
      name: 'items',
      storage: createJSONStorage(() => storage),
    }),
  )
  return { getItems: () => store.getState().items, save: (items) => store.setState({ items }) }
}
