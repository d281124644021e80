import type { AnyAction, Reducer, ReducerOrCases } from './types.js'

export function toReducer<S, A extends AnyAction>(reducer: ReducerOrCases<S, A>): Reducer<S, A> {
  if (typeof reducer === 'function') return reducer
  // Each case gets only actions of its own type, which the compiler cannot follow through a key.
  const cases = reducer as unknown as Record<A['type'], Reducer<S, A>>
  return (state, action) => {
    const type: A['type'] = action.type
    return Object.hasOwn(cases, type) ? cases[type](state, action) : state
  }
}
