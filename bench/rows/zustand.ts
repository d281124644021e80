import { create as createHook } from 'zustand'
import { bumpInArray, type Item, type RowsSubject } from './subject.ts'

export default function create(items: Item[]): RowsSubject {
  const useItems = createHook(() => ({ items, ticks: 0 }))
  return {
    useItem: (id) => useItems((state) => state.items[id]),
    bump: (id) => useItems.setState((state) => ({ items: bumpInArray(state.items, id) })),
    tick: () => useItems.setState((state) => ({ ticks: state.ticks + 1 })),
    getTicks: () => useItems.getState().ticks,
  }
}
