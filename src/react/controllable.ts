import { createReducer, type Cases, type Reducer, type ReducerOrCases } from 'everycase'
import { useState } from 'react'
import { warnOfMissingHandler, warnOfPropChanges } from './development/warnings.js'
import { useCommit } from './effectHooks.js'
import { defaultPropOf, handlerPropOf } from './propNames.js'
import type { ControllableOptions, ControlProps } from './types.js'

type Values = Record<string, unknown>
type Action = { type: string }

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
  cases: Reducer<Values, Action> | Cases<Values, Action>,
  initialState: Values,
  { name, keys = Object.keys(initialState) }: ControllableOptions<Values> = {},
): (props: Values) => [Values, (action: Action) => void] {
  const reducer = typeof cases === 'function' ? cases : createReducer(cases)

  function reduce(state: Values, action: Action): Values {
    const next = reducer(state, action)
    if (next !== undefined) return next
    throw new Error(
      `everycase: the reducer for "${action.type}" returned undefined.` +
        (process.env.NODE_ENV !== 'production' ? ' Return the state.' : ''),
    )
  }

  /** Lays the given props over `state`, which keeps its identity if none of them differs. */
  function withProps(state: Values, props: Values, propOf = (key: string) => key): Values {
    for (const key of keys) {
      const value = props[propOf(key)]
      if (value !== undefined && !Object.is(value, state[key])) state = { ...state, [key]: value }
    }
    return state
  }

  return function useControllableReducer(props) {
    // The state sits in a cell. A new cell forces a commit even if the parent ignores the change,
    // and a commit writes the props into it, to be shown if they go away.
    const [cell, setCell] = useState(() => ({
      state: withProps(withProps(initialState, props, defaultPropOf), props),
    }))
    const [latest] = useState({ props, cell, pending: cell.state })

    const [dispatch] = useState(() => {
      // A queue, so that reports stay in order when a handler dispatches.
      const reports: (() => void)[] = []
      function sendReports(): void {
        try {
          reports.shift()?.()
        } finally {
          if (reports.length) sendReports()
        }
      }

      return (action: Action): void => {
        const { props, cell: parent, pending } = latest
        const state = reduce(pending, action)
        if (state === pending) return

        const shown = withProps(state, props)
        const isUnchanged = Object.keys({ ...shown, ...parent.state }).every((key) =>
          Object.is(shown[key], parent.state[key]),
        )
        const child = { state: isUnchanged ? parent.state : shown }
        latest.pending = state
        latest.cell = child
        // If React skips an earlier transition, it reduces again without it, as useReducer does.
        setCell((base) =>
          base === parent ? child : { state: withProps(reduce(base.state, action), props) },
        )

        for (const key of keys) {
          if (Object.is(state[key], pending[key])) continue
          if (process.env.NODE_ENV !== 'production') {
            warnOfMissingHandler(latest, name, props, key, handlerPropOf(key))
          }
          const handler = props[handlerPropOf(key)]
          if (typeof handler === 'function')
            reports.push(() => handler(state[key], { action, state }))
        }
        sendReports()
      }
    })

    const state = withProps(cell.state, props)
    useCommit(() => {
      if (process.env.NODE_ENV !== 'production') {
        warnOfPropChanges(latest, name, latest.props, props, keys)
      }
      cell.state = state
      latest.props = props
      // The latest cell is ahead of the committed one while a transition is under way.
      latest.pending = latest.cell.state = withProps(latest.cell.state, props)
    })

    return [state, dispatch]
  }
}
