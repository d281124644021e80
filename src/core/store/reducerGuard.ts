// A reducer may not dispatch, to its own store or to any other.
import { runReducer } from '../../common/runReducer.js'
import type { AnyAction, Reducer } from '../types.js'

/** The action whose reducer is running now, if one is. */
let reducing: AnyAction | undefined

/** Runs a reducer. Until it returns, `refuseStepInReducer` throws. */
export function runGuarded<S, A extends AnyAction>(reducer: Reducer<S, A>, state: S, action: A): S {
  // One reducer can run inside another, through `store.reduce`.
  const outer = reducing
  reducing = action
  try {
    return runReducer(reducer, state, action)
  } finally {
    reducing = outer
  }
}

export function refuseStepInReducer(name: string): void {
  if (reducing) {
    throw new Error(
      `everycase: the reducer for "${reducing.type}" dispatched "${name}".` +
        (process.env.NODE_ENV !== 'production'
          ? ' A reducer only returns a state. Dispatch from an effect or an event handler.'
          : ''),
    )
  }
}
