import type { AnyAction, Reducer } from '../types.js'

/** The action being reduced right now, in any store. */
export let reducing: AnyAction | undefined

export function runReducer<S, A extends AnyAction>(reducer: Reducer<S, A>, state: S, action: A): S {
  const outer = reducing
  reducing = action
  try {
    const next = reducer(state, action)
    if (next !== undefined) return next
  } finally {
    reducing = outer
  }
  throw new Error(
    `everycase: the reducer for "${action.type}" returned undefined.` +
      (process.env.NODE_ENV !== 'production' ? ' Return the state, or null for "no value".' : ''),
  )
}
