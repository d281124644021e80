import { toReducer } from '../../common/toReducer.js'
import { assertListener } from '../development/assertListener.js'
import { checkActions, refuseDispatchInSetup } from '../development/checkDispatch.js'
import { checkReducer } from '../development/checkReducer.js'
import { freezeState } from '../development/freezeState.js'
import type { AnyAction, MiddlewareApi, ReducerOrCases, Store, StoreOptions } from '../types.js'
import type { Listeners } from './listenerTypes.js'
import { addListener, finishStep, queueRound, runGuarded, startStep } from './queue.js'
import { STEPPED } from './steppedSources.js'

// The queue passes two arguments, so a listener that takes more gets some of them as a list.
type ActionListeners<S, A> = Listeners<A, [state: S, previous: S]>
type ReplaceListeners<S> = Listeners<[state: S, previous: S, source: string | undefined], unknown>

/**
 * Makes a store from a map of cases or a reducer function.
 *
 * @example
 * type Action = { type: 'add'; by: number } | { type: 'reset' }
 * const counter = createStore<number, Action>({ add: (n, { by }) => n + by, reset: () => 0 }, 0)
 * counter.dispatch({ type: 'add', by: 2 })
 */
export function createStore<S, A extends AnyAction>(
  reducer: ReducerOrCases<S, A>,
  initialState: NoInfer<S>,
  options?: NoInfer<StoreOptions<S, A>>,
): Store<S, A> {
  const subscribers: Listeners<S> = new Map()
  const actionListeners: ActionListeners<S, A> = new Map()
  const replaceListeners: ReplaceListeners<S> = new Map()
  let state: S = initialState
  const getState = (): S => state
  getState[STEPPED] = true

  if (process.env.NODE_ENV !== 'production') {
    reducer = checkReducer(reducer, getState, options)
    freezeState(initialState, options)
  }
  let currentReducer = toReducer<S, A>(reducer)

  function applyAction(action: A): void {
    startStep(action.type)
    const previous = state
    state = runGuarded(currentReducer, state, action)
    queueRound(actionListeners, action, [state, previous])
    finishStep(subscribers, state, previous)
  }

  function replaceState(next: S, source?: string, detail?: unknown): void {
    startStep('replaceState')
    if (process.env.NODE_ENV !== 'production') freezeState(next, options)
    const previous = state
    state = next
    queueRound(replaceListeners, [state, previous, source], detail)
    finishStep(subscribers, state, previous)
  }

  // Each middleware wraps those after it, and the last wraps `applyAction`. Its own `dispatch`
  // goes through the whole chain, which exists only once they have all been called.
  let dispatch: MiddlewareApi<S, A>['dispatch']
  if (process.env.NODE_ENV !== 'production') dispatch = refuseDispatchInSetup
  dispatch = (options?.middleware ?? []).reduceRight<typeof dispatch>(
    (next, middleware) =>
      middleware({ getState, dispatch: (...args) => dispatch(...args) })(
        // The cast: as in Redux, a middleware may pass on what only a later one understands.
        next as (action: unknown) => unknown,
      ),
    process.env.NODE_ENV !== 'production' ? checkActions(applyAction) : applyAction,
  )

  return {
    getState,
    getInitialState: () => initialState,
    dispatch,
    replaceState,
    reduce: (from, action) => runGuarded(currentReducer, from, action),
    replaceReducer: (next) => {
      if (process.env.NODE_ENV !== 'production') next = checkReducer(next, getState, options)
      currentReducer = toReducer(next)
    },
    subscribe: (listener) => {
      if (process.env.NODE_ENV !== 'production') assertListener(listener, 'subscribe')
      return addListener(subscribers, listener)
    },
    onAction: (listener) => {
      if (process.env.NODE_ENV !== 'production') assertListener(listener, 'onAction')
      return addListener(actionListeners, (action, change) => listener(action, ...change))
    },
    onReplace: (listener) => {
      if (process.env.NODE_ENV !== 'production') assertListener(listener, 'onReplace')
      // Only a listener that declares a fourth parameter is given the detail.
      return addListener(replaceListeners, (change, detail) =>
        listener.length > 3 ? listener(...change, detail) : listener(...change),
      )
    },
  }
}
