import {
  allowStep,
  announce,
  finishStep,
  holdChange,
  steppedReaders,
  type ChangeHolder,
} from './delivery.js'
import {
  assertListener,
  checkActions,
  checkReducer,
  refuseDispatchInSetup,
} from '../development/checks.js'
import { freezeState } from '../development/freezeState.js'
import { addListener, type Listeners } from './listeners.js'
import { runReducer } from './runReducer.js'
import { toReducer } from './toReducer.js'
import type {
  AnyAction,
  MiddlewareApi,
  Reducer,
  ReducerOrCases,
  Store,
  StoreOptions,
} from '../types.js'

type Change<S> = [state: S, previous: S]
type Origin = [source: string | undefined, detail: unknown]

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
  const actionListeners: Listeners<A, Change<S>> = new Map()
  const replaceListeners: Listeners<Origin, Change<S>> = new Map()
  let state: S = initialState
  let currentReducer: Reducer<S, A>

  const getState = (): S => state
  const reduce = (from: S, action: A): S => runReducer(currentReducer, from, action)

  function replaceReducer(next: ReducerOrCases<S, A>): void {
    if (process.env.NODE_ENV !== 'production') next = checkReducer(next, getState, options)
    currentReducer = toReducer(next)
  }

  function takeStep<Cause>(
    next: S,
    causeListeners: Listeners<Cause, Change<S>>,
    cause: Cause,
  ): void {
    const previous = state
    state = next
    announce(causeListeners, cause, [next, previous])
    const tell: ChangeHolder = holdChange ?? announce
    if (!Object.is(next, previous)) tell(subscribers, next, previous)
    finishStep()
  }

  function applyAction(action: A): void {
    allowStep(action.type)
    takeStep(reduce(state, action), actionListeners, action)
  }

  function replaceState(next: S, source?: string, detail?: unknown): void {
    allowStep('replaceState')
    if (process.env.NODE_ENV !== 'production') freezeState(next, options)
    takeStep(next, replaceListeners, [source, detail])
  }

  steppedReaders.add(getState)
  replaceReducer(reducer)
  if (process.env.NODE_ENV !== 'production') freezeState(initialState, options)

  let dispatch: MiddlewareApi<S, A>['dispatch']
  if (process.env.NODE_ENV !== 'production') dispatch = refuseDispatchInSetup
  dispatch = (options?.middleware ?? []).reduceRight<typeof dispatch>(
    // As in Redux, a middleware may pass on what only a later one understands.
    (next, middleware) =>
      middleware({ getState, dispatch: (...args) => dispatch(...args) })(
        next as (action: unknown) => unknown,
      ),
    process.env.NODE_ENV !== 'production' ? checkActions(applyAction) : applyAction,
  )

  return {
    getState,
    getInitialState: () => initialState,
    subscribe: (listener) => {
      if (process.env.NODE_ENV !== 'production') assertListener(listener, 'subscribe')
      return addListener(subscribers, listener)
    },
    dispatch,
    onAction: (listener) => {
      if (process.env.NODE_ENV !== 'production') assertListener(listener, 'onAction')
      return addListener(actionListeners, (action, change) => listener(action, ...change))
    },
    reduce,
    replaceState,
    onReplace: (listener) => {
      if (process.env.NODE_ENV !== 'production') assertListener(listener, 'onReplace')
      return addListener(replaceListeners, ([source, detail], change) =>
        listener.length > 3 ? listener(...change, source, detail) : listener(...change, source),
      )
    },
    replaceReducer,
  }
}
