import { configureStore, createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { Provider, useSelector } from 'react-redux'
import type { Item, RowsSubject } from './subject.ts'

export default function create(items: Item[]): RowsSubject {
  const { reducer, actions } = createSlice({
    name: 'rows',
    initialState: { items, ticks: 0 },
    reducers: {
      bump(state, { payload: id }: PayloadAction<number>) {
        const item = state.items[id]
        if (item) item.count++
      },
      tick(state) {
        state.ticks++
      },
    },
  })
  const store = configureStore({ reducer })
  return {
    provide: (children) => <Provider store={store}>{children}</Provider>,
    useItem: (id) => useSelector((state: { items: Item[] }) => state.items[id]),
    bump: (id) => store.dispatch(actions.bump(id)),
    tick: () => store.dispatch(actions.tick()),
    getTicks: () => store.getState().ticks,
  }
}
