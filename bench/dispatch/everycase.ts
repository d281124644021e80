import { createStore } from 'everycase'
import type { Counter } from './measure.ts'

export default function create(listener: () => void): Counter {
  const store = createStore<{ count: number }, { type: 'increment' }>(
    { increment: ({ count }) => ({ count: count + 1 }) },
    { count: 0 },
  )
  store.subscribe(listener)
  return {
    increment: () => store.dispatch({ type: 'increment' }),
    getCount: () => store.getState().count,
  }
}
