import { createStore } from 'zustand/vanilla'
import type { Counter } from './measure.ts'

export default function create(listener: () => void): Counter {
  const store = createStore(() => ({ count: 0 }))
  store.subscribe(listener)
  return {
    increment: () => store.setState(({ count }) => ({ count: count + 1 })),
    getCount: () => store.getState().count,
  }
}
