import { createStore } from '@xstate/store'
import type { Counter } from './measure.ts'

export default function create(listener: () => void): Counter {
  const store = createStore({
    context: { count: 0 },
    on: { increment: ({ count }) => ({ count: count + 1 }) },
  })
  store.subscribe(listener)
  return {
    increment: () => store.send({ type: 'increment' }),
    getCount: () => store.getSnapshot().context.count,
  }
}
