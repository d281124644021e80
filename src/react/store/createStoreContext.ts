import { createStore, type ReducerOrCases } from 'everycase'
import { createContext, createElement, useContext, useMemo, useRef, type ReactElement } from 'react'
import { createScope, ScopeEnd, ScopeStart, type Scope } from './scope.js'
import type {
  AddonHandles,
  AnyAddons,
  IsEqual,
  StoreContext,
  StoreContextOptions,
  StoreProviderProps,
} from './types.js'
import { useStore } from './useStore.js'

/**
 * A Provider that makes a store for its subtree, and the hooks that reach it.
 *
 * @example
 * const Todos = createStoreContext<State, Action>(cases, initialState, { name: 'Todos' })
 *
 * function Count() {
 *   return Todos.useSelector((state) => state.todos.length)
 * }
 * const app = <Todos.Provider><Count /></Todos.Provider>
 */
export function createStoreContext<
  S,
  A extends { type: string },
  Addons extends AddonHandles<Addons> = AnyAddons,
>(
  reducer: ReducerOrCases<S, A>,
  initialState: NoInfer<S>,
  options: StoreContextOptions<NoInfer<S>, NoInfer<A>, Addons> = {},
): StoreContext<S, A, Addons> {
  const { name = 'StoreContext', setup } = options
  const Context = createContext<Scope<S, A, Addons> | undefined>(undefined)
  Context.displayName = name

  function Provider({
    store,
    initialState: state = initialState,
    children,
  }: StoreProviderProps<S, A>): ReactElement {
    const borrowed = useMemo(() => store && createScope<S, A, Addons>(store), [store])
    // A ref, because StrictMode calls a state initializer twice, and middleware such as redux-saga
    // would be left attached to the store that React throws away.
    const own = useRef<Scope<S, A, Addons> | undefined>(undefined)
    const scope =
      borrowed ?? (own.current ??= createScope(createStore<S, A>(reducer, state, options), setup))

    // Effects run in the order of siblings, so these two enclose those of the children.
    return createElement(
      Context.Provider,
      { value: scope },
      own.current && createElement(ScopeStart, own.current),
      children,
      own.current && createElement(ScopeEnd, own.current),
    )
  }

  function useScope(): Scope<S, A, Addons> {
    const scope = useContext(Context)
    if (scope) return scope
    throw new Error(
      `everycase: a hook of ${name} was used outside its Provider. Wrap the component in <${name}.Provider>.`,
    )
  }

  return {
    Provider,
    useSelector: <T>(selector?: (state: S) => T, isEqual?: IsEqual<S | T>) =>
      useStore(useScope().store, selector, isEqual),
    useDispatch: () => useScope().store.dispatch,
    useStoreApi: () => useScope().store,
    useAddons: () => useStore(useScope().addons) ?? undefined,
  }
}
