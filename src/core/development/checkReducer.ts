import { assertReducer } from '../../common/development/assertReducer.js'
import { toReducer } from '../../common/toReducer.js'
import type { AnyAction, Reducer, ReducerOrCases } from '../types.js'
import { freezeState, type FreezeOption } from './freezeState.js'

const warnedTypesByStore = new WeakMap<object, Set<string>>()

/**
 * Wraps a reducer so that it freezes its results, and warns once of each type with no case.
 * `storeKey` is any object that stands for the store, so that a new reducer does not warn again.
 */
export function checkReducer<S, A extends AnyAction>(
  reducer: ReducerOrCases<S, A>,
  storeKey: object,
  options: FreezeOption | undefined,
): Reducer<S, A> {
  assertReducer(reducer)
  const reduce = toReducer<S, A>(reducer)
  const warnedTypes = warnedTypesByStore.get(storeKey) ?? new Set()
  warnedTypesByStore.set(storeKey, warnedTypes)

  return (state, action) => {
    const { type } = action
    const hasNoCase = typeof reducer !== 'function' && !Object.hasOwn(reducer, type)
    // Redux and its tools send types such as `@@INIT`, which no reducer is meant to handle.
    if (hasNoCase && !type.startsWith('@@') && !warnedTypes.has(type)) {
      warnedTypes.add(type)
      console.warn(
        `everycase: no case handles "${type}", so the state is unchanged. Add a case, or correct the type.`,
      )
    }
    const next = reduce(state, action)
    freezeState(next, options)
    return next
  }
}
