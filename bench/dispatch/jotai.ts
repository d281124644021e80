import { atom, createStore } from 'jotai/vanilla'
import type { Counter } from './measure.ts'

export default function create(listener: () => void): Counter {
  const store = createStore()
  const counter = atom({ count: 0 })
  store.sub(counter, listener)
  return {
    increment: () => store.set(counter, ({ count }) => ({ count: count + 1 })),
    getCount: () => store.get(counter).count,
  }
}
