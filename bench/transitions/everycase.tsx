import { createStore } from 'everycase'
import { createTransitionContext } from 'everycase/react'
import { cases } from '../rows/arrayStore.ts'
import type { Item } from '../rows/subject.ts'
import type { Subject } from './measure.ts'

export default function create(items: Item[]): Subject {
  const store = createStore(cases, { items, ticks: 0 })
  const Rows = createTransitionContext(cases, store.getState())
  return {
    provide: (children) => <Rows.Provider store={store}>{children}</Rows.Provider>,
    useItem: (id) => Rows.useSelector((state) => state.items[id]),
    bump: (id) => store.dispatch({ type: 'bump', id }),
  }
}
