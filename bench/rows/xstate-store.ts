import { createStore, useSelector } from '@xstate/store-react'
import { bumpInArray, type Item, type RowsSubject } from './subject.ts'

export default function create(items: Item[]): RowsSubject {
  const store = createStore({
    context: { items, ticks: 0 },
    on: {
      bump: (context, { id }: { id: number }) => ({
        ...context,
        items: bumpInArray(context.items, id),
      }),
      tick: (context) => ({ ...context, ticks: context.ticks + 1 }),
    },
  })
  return {
    useItem: (id) => useSelector(store, ({ context }) => context.items[id]),
    bump: (id) => store.send({ type: 'bump', id }),
    tick: () => store.send({ type: 'tick' }),
    getTicks: () => store.getSnapshot().context.ticks,
  }
}
