import type { ReducerOrCases } from 'everycase'
import { checkDefinition } from '../development/checkDefinition.js'
import type { Action, ControllableOptions, ControlProps } from './types.js'
import { useControllableReducer } from './useControllableReducer.js'

/**
 * Makes a hook like `useReducer`, in which the parent may control any key of the state through the
 * props `x`, `defaultX` and `onXChange`. If the reducer needs props, use `useControllableReducer`.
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
): (props: ControlProps<S, A, Keys>) => [state: S, dispatch: (action: A) => void] {
  if (process.env.NODE_ENV !== 'production') checkDefinition('controllable', reducer, initialState)

  return function useDefinedReducer(props) {
    return useControllableReducer<S, A, Keys>(reducer, initialState, props, options)
  }
}
