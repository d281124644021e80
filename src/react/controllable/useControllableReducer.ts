import type { ReducerOrCases } from 'everycase'
import React from 'react'
import { runReducer } from '../../common/runReducer.js'
import { toReducer } from '../../common/toReducer.js'
import { checkDefinition } from '../development/checkDefinition.js'
import { defaultPropOf, handlerPropOf } from './propNames.js'
import type { Report } from './reportQueue.js'
import type { Action, ChangeDetails, ControllableOptions, ControlProps, Values } from './types.js'
import { useController } from './useController.js'

type Handler = (value: unknown, details: ChangeDetails<Values, Action>) => void

/**
 * Like `useReducer`, but the parent may control any key of the state through the props `x`,
 * `defaultX` and `onXChange`. The reducer may read props: a dispatch uses that of the latest commit.
 *
 * @example
 * function Pagination(props: ControlProps<State, Action> & { pageCount: number }) {
 *   const [{ page }, dispatch] = useControllableReducer<State, Action>(
 *     { next: (state) => ({ page: Math.min(state.page + 1, props.pageCount) }) },
 *     { page: 1 },
 *     props,
 *   )
 * }
 */
export function useControllableReducer<
  S extends object,
  A extends Action,
  Keys extends keyof S = keyof S,
>(
  reducer: ReducerOrCases<S, A>,
  initialState: NoInfer<S>,
  props: NoInfer<ControlProps<S, A, Keys>>,
  options?: ControllableOptions<NoInfer<S>, Keys>,
): [state: S, dispatch: (action: A) => void]
export function useControllableReducer(
  reducer: object,
  initialState: Values,
  props: Values,
  options: ControllableOptions<Values> = {},
): [state: Values, dispatch: (action: Action) => void] {
  const [{ keys, defaults }] = React.useState(() => {
    if (process.env.NODE_ENV !== 'production') {
      checkDefinition('useControllableReducer', reducer, initialState)
    }
    const keys = options.keys ?? Object.keys(initialState)
    return { keys, defaults: overlay(initialState, keys, (key) => props[defaultPropOf(key)]) }
  })

  function reportsOf(proposed: Values, previous: Values, action: Action): Report[] {
    const changedKeys = keys.filter((key) => !Object.is(proposed[key], previous[key]))
    return changedKeys.map((key) => {
      // ControlProps gives this prop its type, which is lost in a computed name.
      const handler = props[handlerPropOf(key)] as Handler | undefined
      return () => handler?.(proposed[key], { action, state: proposed })
    })
  }

  return useController(defaults, {
    reduce: (state, action) => runReducer(toReducer<Values, Action>(reducer), state, action),
    withProps: (state) => overlay(state, keys, (key) => props[key]),
    reportsOf,
    // Were an ignored change to give a new object, an effect on the state could retry for ever.
    isSame: hasSameValues,
    subject: { options, props, keys, handlerPropOf },
  })
}

/** Replaces each of `keys` in `state` by its prop, unless that is `undefined`. */
function overlay(state: Values, keys: readonly string[], propOf: (key: string) => unknown): Values {
  let result = state
  for (const key of keys) {
    const value = propOf(key)
    if (value !== undefined) result = { ...result, [key]: value }
  }
  return result
}

function hasSameValues(a: Values, b: Values): boolean {
  return Object.keys({ ...a, ...b }).every((key) => Object.is(a[key], b[key]))
}
