import { createReducer } from 'everycase'
import { applyMiddleware, legacy_createStore } from 'redux'
import { expect, it, vi } from 'vitest'
import { add, counterCases, createCounter } from '../../support/stores.ts'

/** What each end of a chain gets when a middleware dispatches with more than an action. */
function argumentsSeenIn(create) {
  const seen = []
  const note =
    () =>
    (next) =>
    (...args) => (seen.push(args), next(...args))
  const expand =
    (api) =>
    (next) =>
    (action, ...extra) =>
      action.type === 'keep' ? api.dispatch(add(2), 'why', 3) : next(action, ...extra)
  const store = create([note, expand, note])
  store.dispatch({ type: 'keep' }, 'outside')
  return [seen, store.getState()]
}

it.each(['development', 'production'])(
  "passes on a dispatch's extra arguments in %s, as Redux does",
  (mode) => {
    vi.stubEnv('NODE_ENV', mode)
    const ours = argumentsSeenIn((middleware) => createCounter({ middleware }))
    expect(ours).toEqual([
      [
        [{ type: 'keep' }, 'outside'],
        [add(2), 'why', 3],
        [add(2), 'why', 3],
      ],
      2,
    ])
    expect(ours).toEqual(
      argumentsSeenIn((middleware) =>
        legacy_createStore(createReducer(counterCases, 0), applyMiddleware(...middleware)),
      ),
    )
  },
)
