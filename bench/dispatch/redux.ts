import { legacy_createStore, type Action } from 'redux'
import type { Counter } from './measure.ts'

export default function create(listener: () => void): Counter {
  const store = legacy_createStore((state: { count: number } = { count: 0 }, action: Action) =>
    action.type === 'increment' ? { count: state.count + 1 } : state,
  )
  store.subscribe(listener)
  return {
    increment: () => store.dispatch({ type: 'increment' }),
    getCount: () => store.getState().count,
  }
}
