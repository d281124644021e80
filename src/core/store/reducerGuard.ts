// A reducer may not dispatch, to its own store or to any other.
import { runReducer } from '../../common/runReducer.js'
import type { AnyAction, Reducer } from '../types.js'

/** The type of the action whose reducer is running now, if one is. */
let reducingType: string | undefined

/** Runs a reducer. Until it returns, `refuseStepInReducer` throws. */
export function runGuarded<S, A extends AnyAction>(reducer: Reducer<S, A>, state: S, action: A): S {
  // One reducer can run inside another, through `store.reduce`.
  const outerType = reducingType
  reducingType = action.type
  try {
    return runReducer(reducer, state, action)
  } finally {
    reducingType = outerType
  }
}

export function refuseStepInReducer(name: string): void {
  if (reducingType !== undefined) {
    throw new Error(
      `everycase: the reducer for "${reducingType}" dispatched "${name}".` +
        (process.env.NODE_ENV !== 'production'
          ? ' A reducer only returns a state. Dispatch from an effect or an event handler.'
          : ''),
    )
  }
}
