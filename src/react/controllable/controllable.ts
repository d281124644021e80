import type { ReducerOrCases } from 'everycase'
import React from 'react'
import { createUpdater, type Cell, type SetCell } from './cells.js'
import { checkDefinition } from '../development/checkDefinition.js'
import { warnOfMissingHandler, warnOfPropChanges } from '../development/warnings.js'
import { useCommit } from '../effectHooks.js'
import { defaultPropOf, handlerPropOf } from './propNames.js'
import { sendReports, type Report } from './reportQueue.js'
import { runReducer, type AnyReducer } from './runReducer.js'
import type { ChangeDetails, ControllableOptions, ControlProps } from './types.js'

type Values = Record<string, unknown>
type Action = { type: string }
type Handler = (value: unknown, details: ChangeDetails<Values, Action>) => void
type Pair = [state: Values, dispatch: (action: Action) => void]

/**
 * Makes a hook like `useReducer`, in which the parent may control any key of the state through the
 * props `x`, `defaultX` and `onXChange`.
 *
 * @example
 * const usePager = controllable<State, Action>(cases, { page: 1 }, { name: 'Pagination' })
 *
 * function Pagination(props: ControlProps<State, Action>) {
 *   const [{ page }, dispatch] = usePager(props)
 * }
 */
export function controllable<S extends object, A extends Action, Keys extends keyof S = keyof S>(
  reducer: ReducerOrCases<S, A>,
  initialState: NoInfer<S>,
  options?: ControllableOptions<NoInfer<S>, Keys>,
): (props: ControlProps<S, A, Keys>) => [state: S, dispatch: (action: A) => void]
export function controllable(
  reducer: AnyReducer<Values, Action>,
  initialState: Values,
  { name, keys = Object.keys(initialState) }: ControllableOptions<Values> = {},
): (props: Values) => Pair {
  if (process.env.NODE_ENV !== 'production') checkDefinition(reducer, initialState)

  /** Lays the given props over `state`. */
  function withProps(state: Values, props: Values, propOf = (key: string) => key): Values {
    for (const key of keys) {
      const value = props[propOf(key)]
      if (value !== undefined) state = { ...state, [key]: value }
    }
    return state
  }

  /** Makes the hook of one component. `latestCell` runs ahead of React, through every dispatch. */
  function createInstance(
    committedProps: Values,
    latestCell: Cell<Values>,
    setCell: SetCell<Values>,
  ): (props: Values, cell: Cell<Values>) => Pair {
    const reports: Report[] = []
    let committedState = latestCell.state

    function dispatch(action: Action): void {
      const updater = createUpdater((state: Values) => runReducer(reducer, state, action))
      const previous = latestCell.state
      const { state } = updater(latestCell)
      if (Object.is(state, previous)) return

      for (const key of keys) {
        if (Object.is(state[key], previous[key])) continue
        if (process.env.NODE_ENV !== 'production') {
          warnOfMissingHandler(dispatch, name, committedProps, key, handlerPropOf(key))
        }
        // ControlProps gives this prop its type, which is lost in a computed name.
        const handler = committedProps[handlerPropOf(key)] as Handler | undefined
        reports.push(() => handler?.(state[key], { action, state }))
      }
      latestCell = updater(latestCell)
      setCell(updater)
      sendReports(reports)
    }

    return function useInstance(props, cell) {
      // The old props go on first, so that one that has just gone away leaves its value.
      const next = withProps(withProps(cell.state, committedProps), props)
      // Were an ignored change to give a new object, an effect on the state could retry for ever.
      const isUnchanged = Object.keys({ ...next, ...committedState }).every((key) =>
        Object.is(next[key], committedState[key]),
      )
      const state = isUnchanged ? committedState : next

      useCommit(() => {
        if (process.env.NODE_ENV !== 'production') {
          warnOfPropChanges(dispatch, name, committedProps, props, keys)
        }
        latestCell.state = withProps(withProps(latestCell.state, committedProps), props)
        committedState = cell.state = state
        committedProps = props
      })

      return [state, dispatch]
    }
  }

  return function useControllableReducer(props) {
    const [cell, setCell] = React.useState(() => ({
      state: withProps(withProps(initialState, props, defaultPropOf), props),
    }))
    const [useInstance] = React.useState(() => createInstance(props, cell, setCell))
    return useInstance(props, cell)
  }
}
