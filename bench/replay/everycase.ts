import { createStore } from 'everycase'
import { persist } from 'everycase/persist'
import { undoHistory } from 'everycase/undo'
import type { TextStorage } from '../saving/measure.ts'
import type { Counter } from './measure.ts'

export default function open(storage: TextStorage): Counter {
  const store = createStore<{ count: number }, { type: 'add' }>(
    { add: ({ count }) => ({ count: count + 1 }) },
    { count: 0 },
  )
  const { undo } = undoHistory(store)
  const { flush, stop } = persist(store, { key: 'count', storage })
  return {
    getCount: () => store.getState().count,
    add: () => store.dispatch({ type: 'add' }),
    replace: (count) => store.replaceState({ count }),
    undo,
    flush,
    stop,
  }
}
