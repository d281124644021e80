import { createNextState } from '@reduxjs/toolkit'
import {
  createCollection,
  getItems,
  removeItem,
  selectIds,
  selectSum,
  setItem,
} from 'everycase/collection'
import { expect, it } from 'vitest'
import { plainItems, rows } from './support.ts'

it.each([3, 300])('%i items stay readable after an Immer recipe wrote and read them', (size) => {
  const all = selectIds()
  const count = selectSum(() => 1)
  let state = { rows: createCollection(rows(size)), counts: [0] }

  for (let id = size; id < size + 40; id++) {
    state = createNextState(state, (draft) => {
      draft.rows = setItem(draft.rows, { id, n: 0, done: false })
      draft.counts = [getItems(draft.rows).length, all(draft.rows).length, count(draft.rows)]
    })
    expect(state.counts).toEqual([id + 1, id + 1, id + 1])
    expect(getItems(state.rows)).toEqual(plainItems(state.rows))
    expect(all(state.rows)).toEqual(state.rows.ids)
  }
})

it('keeps no draft when a recipe reads between two writes', () => {
  const state = createNextState({ rows: createCollection(rows(100)) }, (draft) => {
    draft.rows = setItem(draft.rows, { id: 100, n: 0, done: false })
    draft.rows = removeItem(draft.rows, getItems(draft.rows)[0].id)
  })
  expect(getItems(state.rows)).toEqual(plainItems(state.rows))
})

it('keeps no draft that a recipe put into a listed collection', () => {
  const listed = createCollection(rows(100))
  getItems(listed)
  const state = createNextState({ rows: null, next: { id: 100 } }, (draft) => {
    const withNext = setItem(listed, draft.next)
    getItems(withNext)
    draft.rows = withNext
  })
  expect(getItems(state.rows).at(-1)).toEqual({ id: 100 })
})

it('lists the order that a recipe has just given its draft', () => {
  createNextState(createCollection(rows(3)), (draft) => {
    getItems(draft)
    draft.ids.reverse()
    expect(getItems(draft).map(({ id }) => id)).toEqual([2, 1, 0])
  })
})

class Row {
  id = 'a'
}

it.each([
  ['no items', []],
  ['class instances, which Immer does not draft', [new Row()]],
])('leaves a view usable that a recipe gave %s', (_, items) => {
  const all = selectIds()
  const before = createCollection(items)
  createNextState(before, (draft) => void all(draft))
  expect(all(before)).toEqual(before.ids)
  createNextState(before, (draft) => void all(setItem(draft, { id: 'b' })))
  expect(all(before)).toEqual(before.ids)
})

it('leaves a view usable that a recipe only read', () => {
  const sorted = selectIds({ compare: (a, b) => a.n - b.n })
  const before = createCollection(rows(100))
  createNextState(before, (draft) => void sorted(draft))
  const after = setItem(before, { id: 100, n: -1, done: false })
  expect(sorted(after)[0]).toBe(100)
})
