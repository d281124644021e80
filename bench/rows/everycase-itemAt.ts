import { at, createStore } from 'everycase'
import { createCollection, itemAt, updateItem, type Collection } from 'everycase/collection'
import { useStore } from 'everycase/react'
import { bumpItem, type Action, type Item, type RowsSubject } from './subject.ts'

export default function create(items: Item[]): RowsSubject {
  const store = createStore<{ items: Collection<Item>; ticks: number }, Action>(
    {
      bump: (state, { id }) => ({ ...state, items: updateItem(state.items, id, bumpItem) }),
      tick: (state) => ({ ...state, ticks: state.ticks + 1 }),
    },
    { items: createCollection(items), ticks: 0 },
  )
  return {
    useItem: (id) => useStore(itemAt(at(store, 'items'), id)),
    bump: (id) => store.dispatch({ type: 'bump', id }),
    tick: () => store.dispatch({ type: 'tick' }),
    getTicks: () => store.getState().ticks,
  }
}
