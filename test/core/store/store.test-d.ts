import {
  assertNever,
  batch,
  createReducer,
  createStore,
  type ActionOf,
  type Cases,
  type Middleware,
  type Readable,
  type Reducer,
  type StateOf,
  type Store,
} from 'everycase'
import { describe, expectTypeOf, it } from 'vitest'

type State = { count: number; mode: 'on' | 'off' }
type Action = { type: 'add'; by: number } | { type: 'set_mode'; mode: State['mode'] }

const initial: State = { count: 0, mode: 'on' }
const same = (state: State) => state
const cases: Cases<State, Action> = { add: same, set_mode: same }
const reducer = (state: State, _action: Action): State => state
const store = createStore(cases, initial)

describe('the compiler refuses', () => {
  it('a missing case, or one that is not in the union', () => {
    // @ts-expect-error -- set_mode is missing
    createStore<State, Action>({ add: same }, initial)
    // @ts-expect-error -- set_mode is missing
    createReducer<State, Action>({ add: same })
    // @ts-expect-error -- set_mode is missing
    store.replaceReducer({ add: same })
    // @ts-expect-error -- there is no such action
    createStore<State, Action>({ add: same, set_mode: same, reset: same }, initial)
  })

  it('a missing case that is named like a member of every object', () => {
    // @ts-expect-error -- toString is missing
    createStore<State, Action | { type: 'toString' }>({ add: same, set_mode: same }, initial)
    // @ts-expect-error -- apply is missing
    createStore<State, Action | { type: 'apply' }>({ add: same, set_mode: same }, initial)
  })

  it('a switch that misses a case', () => {
    createStore<State, Action>((state, action) => {
      switch (action.type) {
        case 'add':
          return state
        default:
          // @ts-expect-error -- set_mode is left
          return assertNever(action)
      }
    }, initial)
  })

  it('a field of another action, a short result and a short initial state', () => {
    createStore<State, Action>(
      // @ts-expect-error -- add has no mode
      { add: (state, { mode }) => ({ ...state, mode }), set_mode: same },
      initial,
    )
    // @ts-expect-error -- the result lacks mode
    createStore<State, Action>({ add: () => ({ count: 1 }), set_mode: same }, initial)
    // @ts-expect-error -- mode is missing
    createStore(cases, { count: 0 })
    // @ts-expect-error -- the initial state does not widen the mode
    createStore(reducer, { count: 0, mode: 'other' })
  })

  it('a wrong dispatch', () => {
    // @ts-expect-error -- an unknown type
    store.dispatch({ type: 'reset' })
    // @ts-expect-error -- an unknown type
    createReducer(cases, initial)(undefined, { type: 'reset' })
    // @ts-expect-error -- a missing field
    store.dispatch({ type: 'add' })
    // @ts-expect-error -- an extra field
    store.dispatch({ type: 'add', by: 1, mode: 'on' })
    // @ts-expect-error -- a mistyped field
    store.dispatch({ type: 'add', by: '1' })
  })

  it('a case map over an endless type', () => {
    // @ts-expect-error -- no map can list every string
    createStore<State, { type: string }>({ add: same }, initial)
    // @ts-expect-error -- nor every string with a prefix
    createStore<State, Action | { type: `log/${string}` }>({ add: same, set_mode: same }, initial)
  })

  it('one case for a member with two types', () => {
    // @ts-expect-error -- close is missing
    createStore<State, { type: 'open' | 'close' }>({ open: same }, initial)
  })

  it('a store in place of one with more actions', () => {
    expectTypeOf(store).not.toExtend<Store<State, Action | { type: 'reset' }>>()
    expectTypeOf(store).toExtend<Readable<State>>()
  })
})

describe('the compiler infers', () => {
  it('the state and the actions from an annotated reducer or case map', () => {
    expectTypeOf(createStore(cases, { count: 0, mode: 'on' })).toEqualTypeOf<Store<State, Action>>()
    expectTypeOf(createStore(reducer, { count: 0, mode: 'on' })).toEqualTypeOf<
      Store<State, Action>
    >()
    expectTypeOf(createReducer(cases)).toEqualTypeOf<Reducer<State, Action>>()
    expectTypeOf(createStore(createReducer(cases, initial), initial)).toEqualTypeOf(store)
  })

  it('the parameters of each case, whatever its name', () => {
    type Named =
      | { type: 'apply' | 'call'; by: number }
      | { type: 'bind' }
      | { type: 'name' }
      | { type: 'toString' }
    createStore<number, Named>(
      {
        apply(state, action) {
          expectTypeOf(state).toEqualTypeOf<number>()
          expectTypeOf(action.type).toEqualTypeOf<'apply'>()
          return action.by
        },
        call: (state, action) => state + action.by,
        bind(state, action) {
          expectTypeOf(action).toEqualTypeOf<{ type: 'bind' }>()
          return state
        },
        name: (state) => state,
        toString: (state) => state,
      },
      0,
    )
  })

  it('the parameters of listeners and middleware, and the result of a batch', () => {
    store.subscribe((state, previous) => expectTypeOf([state, previous]).toEqualTypeOf<State[]>())
    store.onAction((action) => expectTypeOf(action).toEqualTypeOf<Action>())
    const check: Middleware<State, Action> = (api) => (next) => (action) => {
      expectTypeOf(api.getState()).toEqualTypeOf<State>()
      expectTypeOf(action).toEqualTypeOf<Action>()
      return next(action)
    }
    expectTypeOf(createStore(cases, initial, { middleware: [check] }).dispatch).returns.toBeVoid()
    expectTypeOf(batch(() => 'result')).toEqualTypeOf<string>()
  })

  it('StateOf and ActionOf', () => {
    expectTypeOf<StateOf<typeof store>>().toEqualTypeOf<State>()
    expectTypeOf<StateOf<typeof reducer>>().toEqualTypeOf<State>()
    expectTypeOf<StateOf<Readable<string>>>().toEqualTypeOf<string>()
    expectTypeOf<ActionOf<typeof store>>().toEqualTypeOf<Action>()
    expectTypeOf<ActionOf<typeof reducer, 'add'>>().toEqualTypeOf<{ type: 'add'; by: number }>()
    expectTypeOf<ActionOf<Store<0, { type: 'a' | 'b' }>, 'a'>['type']>().toEqualTypeOf<'a'>()
    // @ts-expect-error -- there is no such action
    expectTypeOf<ActionOf<typeof store, 'reset'>>()
  })
})
