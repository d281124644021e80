import { assertNever, createStore, type ActionOf, type StateOf, type Store } from 'everycase'
import { createStoreContext, type StoreContext } from 'everycase/react'
import { expectTypeOf, it } from 'vitest'
import { cases, initialState, type Action, type State } from '../support/counter.js'

const Counter = createStoreContext<State, Action>(cases, initialState)
declare const reducer: (state: State, action: Action) => State
declare function track<S, A>(store: Store<S, A>): { last: () => S; stop: () => void }

it('infers State and Action from an annotated reducer or map of cases', () => {
  expectTypeOf(createStoreContext(reducer, initialState)).toEqualTypeOf<
    StoreContext<State, Action>
  >()
  expectTypeOf(createStoreContext(cases, initialState)).toEqualTypeOf<StoreContext<State, Action>>()
})

it('never lets the initial state widen them', () => {
  const toggle = (state: { side: 'a' | 'b' }, _: { type: 'flip' }) => state
  const Sides = createStoreContext(toggle, { side: 'a' })
  expectTypeOf(Sides).toEqualTypeOf<StoreContext<{ side: 'a' | 'b' }, { type: 'flip' }>>()
  // @ts-expect-error: not a side
  createStoreContext(toggle, { side: 'c' })
})

it('works with StateOf and ActionOf', () => {
  expectTypeOf<StateOf<typeof Counter>>().toEqualTypeOf<State>()
  expectTypeOf<ActionOf<typeof Counter>>().toEqualTypeOf<Action>()
  expectTypeOf<ActionOf<typeof Counter, 'write'>>().toEqualTypeOf<{ type: 'write'; text: string }>()
})

it('types cases with no annotation, even one named apply', () => {
  createStoreContext<number, { type: 'apply'; by: number }>(
    {
      apply(count, action) {
        expectTypeOf(count).toEqualTypeOf<number>()
        expectTypeOf(action).toEqualTypeOf<{ type: 'apply'; by: number }>()
        return count
      },
    },
    0,
  )
})

it('refuses a faulty reducer or initial state', () => {
  // @ts-expect-error: `write` has no case
  createStoreContext<State, Action>({ increment: (state) => state }, initialState)
  // @ts-expect-error: `reset` is no action
  createStoreContext<State, Action>({ ...cases, reset: () => initialState }, initialState)
  // @ts-expect-error: the result lacks `text`
  createStoreContext<State, Action>({ ...cases, increment: () => ({ count: 1 }) }, initialState)
  // @ts-expect-error: the initial state lacks `text`
  createStoreContext<State, Action>(cases, { count: 0 })
  // @ts-expect-error: the cases of `string` cannot be counted
  createStoreContext<State, { type: string }>({ any: (state: State) => state }, initialState)
  createStoreContext<State, Action>((state, action) => {
    if (action.type === 'increment') return state
    // @ts-expect-error: `write` has no case
    return assertNever(action)
  }, initialState)
})

it('types its hooks', () => {
  return function Reader() {
    expectTypeOf(Counter.useSelector()).toEqualTypeOf<State>()
    expectTypeOf(
      Counter.useSelector(
        (state) => state.text,
        (a, b) => a.trim() === b.trim(),
      ),
    ).toEqualTypeOf<string>()
    expectTypeOf(
      Counter.useSelector(undefined, (a, b) => a.count === b.count),
    ).toEqualTypeOf<State>()
    expectTypeOf(Counter.useDispatch()).toEqualTypeOf<(action: Action) => void>()
    expectTypeOf(Counter.useStoreApi()).toEqualTypeOf<Store<State, Action>>()
    // @ts-expect-error: with no selector, the result is the state
    const count: number = Counter.useSelector()
    return count
  }
})

it('refuses a faulty dispatch', () => {
  return function Writer() {
    const dispatch = Counter.useDispatch()
    // @ts-expect-error: an unknown type
    dispatch({ type: 'reset' })
    // @ts-expect-error: a missing field
    dispatch({ type: 'write' })
    // @ts-expect-error: an extra field
    dispatch({ type: 'increment', text: 'a' })
    // @ts-expect-error: a mistyped field
    dispatch({ type: 'write', text: 1 })
  }
})

it('gives the Provider a whole initial state or a matching store, never both', () => {
  const store = createStore(cases, initialState)
  const narrower = createStore<State, { type: 'increment' }>(reducer, initialState)
  const optional = {} as { store?: typeof store; state?: State }
  return [
    <Counter.Provider>text</Counter.Provider>,
    <Counter.Provider initialState={optional.state} />,
    <Counter.Provider store={optional.store} />,
    // @ts-expect-error: `text` is missing
    <Counter.Provider initialState={{ count: 1 }} />,
    // @ts-expect-error: this store cannot take `write`
    <Counter.Provider store={narrower} />,
    // @ts-expect-error: the state would be ignored
    <Counter.Provider store={store} initialState={initialState} />,
  ]
})

it('infers the add-ons when the reducer is annotated', () => {
  const Tracked = createStoreContext(cases, initialState, {
    setup(store) {
      expectTypeOf(store).toEqualTypeOf<Store<State, Action>>()
      return { tracker: track(store) }
    },
  })
  expectTypeOf(Tracked.useAddons).returns.toEqualTypeOf<
    { tracker: { last: () => State; stop: () => void } } | undefined
  >()
})

it('takes the add-ons as a third type argument, also as an interface', () => {
  interface Addons {
    tracker: { last: () => State; stop: () => void }
  }
  const Tracked = createStoreContext<State, Action, Addons>(cases, initialState, {
    setup: (store) => ({ tracker: track(store) }),
  })
  expectTypeOf(Tracked.useAddons).returns.toEqualTypeOf<Addons | undefined>()
  // @ts-expect-error: `tracker` is missing
  createStoreContext<State, Action, Addons>(cases, initialState, { setup: () => ({}) })
})

it('knows only `stop` of add-ons whose type was neither given nor inferred', () => {
  const Tracked = createStoreContext<State, Action>(cases, initialState, {
    setup: (store) => ({ tracker: track(store) }),
  })
  expectTypeOf(Tracked.useAddons).returns.toEqualTypeOf<
    Record<string, { stop: () => void } | undefined> | undefined
  >()
})

it('refuses a setup that does not return handles by name', () => {
  // @ts-expect-error: a handle needs `stop`
  createStoreContext(cases, initialState, { setup: () => ({ tracker: {} }) })
  // @ts-expect-error: the handle has no name
  createStoreContext(cases, initialState, { setup: (store) => track(store) })
  // @ts-expect-error: a clean-up function would never be called
  createStoreContext(cases, initialState, { setup: (store) => store.subscribe(() => {}) })
  // @ts-expect-error: nothing is returned
  createStoreContext(cases, initialState, { setup: (store) => void track(store) })
  // @ts-expect-error: the handles come too late
  createStoreContext(cases, initialState, { setup: async (store) => ({ tracker: track(store) }) })
})

it('types middleware with no annotation', () => {
  createStoreContext(cases, initialState, {
    middleware: [
      (api) => (next) => (action) => {
        expectTypeOf(api.getState()).toEqualTypeOf<State>()
        expectTypeOf(action.type).toEqualTypeOf<Action['type']>()
        if (action.type === 'write') expectTypeOf(action.text).toEqualTypeOf<string>()
        return next(action)
      },
    ],
  })
})
