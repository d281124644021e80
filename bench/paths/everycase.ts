import { at, createStore } from 'everycase'
import type { Paths } from './measure.ts'

export default function create(): Paths {
  const store = createStore<
    { rows: Record<string, { text: string }> },
    { type: 'change'; id: number }
  >(
    { change: ({ rows }, { id }) => ({ rows: { ...rows, [`row ${id}`]: { text: 'changed' } } }) },
    { rows: {} },
  )
  return {
    listen: (id, listener) => at(store, 'rows', `row ${id}`, 'text').subscribe(listener),
    changeRow: (id) => store.dispatch({ type: 'change', id }),
  }
}
