import { createNextState } from '@reduxjs/toolkit'
import { createCollection, getItems, selectIds, selectSum, setItem } from 'everycase/collection'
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
