import type { Reducer } from 'everycase'

export type AnyReducer<S, A> = Reducer<S, A> | Record<string, Reducer<S, A>>

/** Runs a reducer or a map of cases as a store would, without pulling a store into the bundle. */
export function runReducer<S, A extends { type: string }>(
  reducer: AnyReducer<S, A>,
  state: S,
  action: A,
): S {
  const next =
    typeof reducer === 'function'
      ? reducer(state, action)
      : Object.hasOwn(reducer, action.type)
        ? reducer[action.type]?.(state, action)
        : state
  if (next !== undefined) return next
  throw new Error(
    `everycase: the reducer for "${action.type}" returned undefined.` +
      (process.env.NODE_ENV !== 'production' ? ' Return the state.' : ''),
  )
}
