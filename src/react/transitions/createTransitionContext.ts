// The store takes each step at once. Only the screen waits, and React decides for how long:
//
// 1. Each step becomes an update of a `useReducer` in the Provider, with the priority of its
//    dispatch (followStore.ts, screen.ts, ScreenProvider.ts).
// 2. An urgent render leaves out the updates of a pending transition. So an urgent step is replayed
//    on the state that is on screen (steps.ts), and shows at once.
// 3. The transition's render, a *background* render, takes all the steps in order. It ends at the
//    store's own state.
// 4. A *reader* is one call of `useSelector`. It is *woken*, or made to render, with the priority
//    of a step that changes its selection (readers.ts). It then selects from the state that the
//    Provider has in that same render (useSelection.ts, timeline.ts).
import { shallowEqual, type ReducerOrCases } from 'everycase'
import { createElement, useContext, type ReactElement, type ReactNode } from 'react'
import { createStoreContext } from '../store/createStoreContext.js'
import type {
  AddonHandles,
  AnyAddons,
  IsEqual,
  StoreContext,
  StoreContextOptions,
  StoreProviderProps,
} from '../store/types.js'
import { createContexts } from './contexts.js'
import type { Screen } from './screen.js'
import { ScreenProvider } from './ScreenProvider.js'
import { useSelection } from './useSelection.js'

const selectAll = (state: unknown): unknown => state

/**
 * A store context whose `useSelector` follows transitions, as if the state were in a `useReducer`.
 *
 * @example
 * const Tabs = createTransitionContext<State, Action>(cases, initialState, { name: 'Tabs' })
 *
 * // In a component under <Tabs.Provider>. The old tab stays until the new one is ready.
 * const dispatch = Tabs.useDispatch()
 * const open = (tab: Tab) => startTransition(() => dispatch({ type: 'open', tab }))
 */
export function createTransitionContext<
  S,
  A extends { type: string },
  Addons extends AddonHandles<Addons> = AnyAddons,
>(
  reducer: ReducerOrCases<S, A>,
  initialState: NoInfer<S>,
  options?: StoreContextOptions<NoInfer<S>, NoInfer<A>, Addons>,
): StoreContext<S, A, Addons> {
  const base = createStoreContext<S, A, Addons>(reducer, initialState, options)
  const { useStoreApi } = base
  const contexts = createContexts<S>()

  function Transitions({ children }: { children?: ReactNode }): ReactElement {
    return createElement(ScreenProvider<S, A>, { store: useStoreApi(), contexts }, children)
  }

  function Provider(props: StoreProviderProps<S, A>): ReactElement {
    return createElement(base.Provider, props, createElement(Transitions, null, props.children))
  }

  function useScreen(): Screen<S> {
    useStoreApi()
    // The cast: outside a Provider, the line above has thrown.
    return useContext(contexts.Screen)?.screen as Screen<S>
  }

  function useSelector(
    selector: (state: S) => unknown = selectAll,
    isEqual: IsEqual<unknown> = shallowEqual,
  ): unknown {
    return useSelection(useScreen(), contexts, { selector, isEqual })
  }

  // The cast: the overloads tie the result to the selector, which the readers hold as `unknown`.
  return { ...base, Provider, useSelector: useSelector as typeof base.useSelector }
}
