import { assertReducer } from '../development/checks.js'
import { toReducer } from '../store/toReducer.js'
import type { AnyAction, Cases, Reducer, TypeHint } from '../types.js'

/** The hint lets `S` and `A` be inferred from the result of `combineCases`. */
type CaseMap<S, A extends AnyAction> = TypeHint<S, A> | Cases<S, A>

/** The first signature lets Redux send it any action. `this: never` keeps your own calls checked. */
type ReduxReducer<S, A> = {
  (this: never, state: S | undefined, action: AnyAction): S
  (state: S | undefined, action: A): S
}

/**
 * Turns a map of cases into a reducer function. An unknown type leaves the state as it is.
 *
 * @example
 * const reducer = createReducer<number, { type: 'increment' }>({ increment: (n) => n + 1 })
 * const [count, dispatch] = useReducer(reducer, 0)
 */
export function createReducer<S, A extends AnyAction>(cases: CaseMap<S, A>): Reducer<S, A>
export function createReducer<S, A extends AnyAction>(
  cases: CaseMap<S, A>,
  initialState: NoInfer<S>,
): ReduxReducer<S, A>
export function createReducer<S, A extends AnyAction>(
  cases: CaseMap<S, A>,
  initialState?: S,
): Reducer<S, A> {
  if (process.env.NODE_ENV !== 'production') assertReducer(cases)
  // The cast: no value is a `TypeHint`.
  const reducer = toReducer(cases as Cases<S, A>)
  // Only the overload with an initial state lets `state` be undefined.
  return (state = initialState as S, action) => reducer(state, action)
}
