import { createStore, type Cases, type Store } from 'everycase'
import { bumpInArray, type Action, type Item, type RowsSubject } from './subject.ts'

export type State = { items: Item[]; ticks: number }

export const cases: Cases<State, Action> = {
  bump: (state, { id }) => ({ ...state, items: bumpInArray(state.items, id) }),
  tick: (state) => ({ ...state, ticks: state.ticks + 1 }),
}

/** An everycase store with the items in an array, for rows that read it with `useItemOf`. */
export function withArrayStore(
  items: Item[],
  useItemOf: (store: Store<State, Action>, id: number) => Item | undefined,
): RowsSubject {
  const store = createStore(cases, { items, ticks: 0 })
  return {
    useItem: (id) => useItemOf(store, id),
    bump: (id) => store.dispatch({ type: 'bump', id }),
    tick: () => store.dispatch({ type: 'tick' }),
    getTicks: () => store.getState().ticks,
  }
}
