import { createStore } from 'everycase'
import { persist } from 'everycase/persist'
import { undoHistory } from 'everycase/undo'
import * as v from 'valibot'
import { FiltersSchema } from './state/filters.ts'
import { cases, initialState, isFromServer } from './state/index.ts'
import { OutboxSchema } from './state/outbox.ts'

export const store = createStore(cases, initialState)

// Undo and `persist` pick different keys, so another tab's write never clears this tab's history.
export const history = undoHistory(store, { pick: ['cards'], skip: isFromServer })

export const storedOutbox = persist(store, {
  key: 'everycase-board-outbox',
  pick: ['outbox'],
  validate: v.object({ outbox: OutboxSchema }),
})

// A key of their own, so that typing a search does not write the outbox again.
persist(store, {
  key: 'everycase-board-filters',
  pick: ['filters'],
  validate: v.object({ filters: FiltersSchema }),
})
