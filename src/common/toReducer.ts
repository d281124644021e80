type Reducer<S, A> = (state: S, action: A) => S

/** Turns a map of cases into a function, for which a type with no case changes nothing. */
export function toReducer<S, A extends { type: string }>(
  reducerOrCases: Reducer<S, A> | object,
): Reducer<S, A> {
  // The cast: the compiler cannot rule out that the `object` is some other function.
  if (typeof reducerOrCases === 'function') return reducerOrCases as Reducer<S, A>
  // With no prototype, `toString` is no case. That is quicker than asking `Object.hasOwn` each time.
  // The cast: to the compiler, `__proto__` is a key like any other.
  const cases = { __proto__: null, ...reducerOrCases } as unknown as Record<string, Reducer<S, A>>
  // Called as a method, so that a case can reach the others through `this`.
  return (state, action) => (cases[action.type] ? cases[action.type]!(state, action) : state)
}
