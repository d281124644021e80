import type { AnyAction, Reducer, ReducerOrCases } from '../types.js'

export function toReducer<S, A extends AnyAction>(reducer: ReducerOrCases<S, A>): Reducer<S, A> {
  if (typeof reducer === 'function') return reducer
  // With no prototype, only own keys are cases, and a lookup is quicker than `Object.hasOwn`.
  // The cast: each case gets only its own actions, which the compiler cannot follow through a key.
  const cases = { __proto__: null, ...reducer } as unknown as Record<string, Reducer<S, A>>
  return (state, action) => {
    const handle = cases[action.type]
    return handle ? handle(state, action) : state
  }
}
