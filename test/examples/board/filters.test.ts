import { createStore } from 'everycase'
import { expect, it } from 'vitest'
import { cases, initialState } from '../../../examples/board/state/index.ts'

it.each([
  [
    'keeps filters that show it',
    { search: 'MILK', label: 'bug' },
    { search: 'MILK', label: 'bug' },
  ],
  ['clears a search that hides it', { search: 'tea', label: 'all' }, initialState.filters],
  ['clears a label that hides it', { search: '', label: 'chore' }, initialState.filters],
])('adding a card %s', (_, filters, expected) => {
  const store = createStore(cases, { ...initialState, filters })
  const draft = { title: 'Buy milk', label: 'bug', points: 1, column: 'done' }
  store.dispatch({ type: 'add', id: 'new', draft })
  expect(store.getState().filters).toEqual(expected)
  expect(store.getState().cards.ids).toEqual(['new'])
})
