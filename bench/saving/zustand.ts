import { createJSONStorage, persist } from 'zustand/middleware'
import { createStore } from 'zustand/vanilla'
import type { Saved, TextStorage } from './measure.ts'

export default function open(storage: TextStorage): Saved {
  const store = createStore(
    persist((): { items: object[] } => ({ items: [] }), {
      name: 'items',
      storage: createJSONStorage(() => storage),
    }),
  )
  return { getItems: () => store.getState().items, save: (items) => store.setState({ items }) }
}
