/** Runs a reducer, and throws if it forgot to return a state. */
export function runReducer<S, A extends { type: string }>(
  reducer: (state: S, action: A) => S,
  state: S,
  action: A,
): S {
  const next = reducer(state, action)
  if (next !== undefined) return next
  throw new Error(
    `everycase: the reducer for "${action.type}" returned undefined.` +
      (process.env.NODE_ENV !== 'production'
        ? ' Return the state. A store with no value holds null.'
        : ''),
  )
}
