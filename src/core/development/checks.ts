// The checks of a dispatch wrap a store when it is made, so that it never reads `process.env`.
import { toReducer } from '../store/toReducer.js'
import type { AnyAction, Reducer, ReducerOrCases } from '../types.js'
import { freezeState, type FreezeOption } from './freezeState.js'

const warnedTypesByStore = new WeakMap<object, Set<string>>()

export function assertReducer(reducer: unknown): void {
  if (typeof reducer === 'function') return
  if (typeof reducer !== 'object' || reducer === null) {
    throw new TypeError(
      `everycase: the reducer is ${String(reducer)}. Pass a map of cases or a function.`,
    )
  }
  for (const [type, handler] of Object.entries(reducer)) {
    if (typeof handler === 'function') continue
    throw new TypeError(
      `everycase: the case for "${type}" is not a function. Write it as (state, action) => state.`,
    )
  }
}

/** Without it, the mistake would surface in some later dispatch, far from its cause. */
export function assertListener(listener: unknown, method: string): void {
  if (typeof listener === 'function') return
  const kind = listener === null ? 'null' : typeof listener
  throw new TypeError(
    `everycase: ${method} got ${kind} in place of a function. Pass the listener itself, not the result of calling it.`,
  )
}

/** Adds freezing and the warning for a type with no case. `storeKey` stands for the store. */
export function checkReducer<S, A extends AnyAction>(
  reducer: ReducerOrCases<S, A>,
  storeKey: object,
  options: FreezeOption | undefined,
): Reducer<S, A> {
  assertReducer(reducer)
  const reduce = toReducer(reducer)
  const warnedTypes = warnedTypesByStore.get(storeKey) ?? new Set()
  warnedTypesByStore.set(storeKey, warnedTypes)

  return (state, action) => {
    const { type } = action
    const hasNoCase = typeof reducer !== 'function' && !Object.hasOwn(reducer, type)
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

export function checkActions<A>(dispatch: (action: A) => unknown): (action: A) => unknown {
  return (action) => {
    if (typeof action === 'function') {
      throw new TypeError(
        'everycase: dispatch got a function. If it makes an action, call it. If it is a thunk, add redux-thunk to `middleware`, or use everycase/effects.',
      )
    }
    if (typeof Object(action).type !== 'string') {
      throw new TypeError(
        "everycase: dispatch got a value with no string `type`. Pass an action such as { type: 'save' }.",
      )
    }
    return dispatch(action)
  }
}

export function refuseDispatchInSetup(): never {
  throw new Error(
    'everycase: a middleware dispatched while the store was being made. Dispatch once createStore has returned.',
  )
}
