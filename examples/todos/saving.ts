import { createStore, derive } from 'everycase'
import { persist, type PersistErrorCode } from 'everycase/persist'
import { array, boolean, looseObject, string } from 'valibot'
import { store } from './store.ts'

// Loose, so that a field this release does not know is kept.
const savedShape = looseObject({
  todos: array(looseObject({ id: string(), text: string(), completed: boolean() })),
})

const lastError = createStore<PersistErrorCode | null, { type: 'failed'; code: PersistErrorCode }>(
  { failed: (_, { code }) => code },
  null,
)

const saved = persist(store, {
  key: 'everycase-todos',
  pick: ['todos'],
  version: 1,
  validate: savedShape,
  onError: ({ code }) => lastError.dispatch({ type: 'failed', code }),
})

/** Why loading or saving fails right now, or `null` while all is well. */
export const savingProblem = derive([saved.status, lastError], (status, code) =>
  status === 'failed' ? code : null,
)
