import {
  combineCases,
  createReducer,
  createStore,
  type ActionOf,
  type Cases,
  type Reducer,
  type Store,
} from 'everycase'
import { controllable, createStoreContext } from 'everycase/react'
import { describe, expectTypeOf, it } from 'vitest'

type Filter = 'all' | 'open'
type Logout = { type: 'logout' }
type CardAction = { type: 'add'; title: string } | Logout
type FilterAction = { type: 'show'; filter: Filter } | Logout
type State = { cards: string[]; filter: Filter }
type Action = CardAction | FilterAction

const cards: Cases<string[], CardAction> = {
  add: (titles, { title }) => [...titles, title],
  logout: () => [],
}
const filter: Cases<Filter, FilterAction> = { show: (_, { filter }) => filter, logout: () => 'all' }
const cases = combineCases({ cards, filter })
const initial: State = { cards: [], filter: 'all' }

describe('the state and the actions are inferred', () => {
  it('by createStore', () => {
    expectTypeOf(createStore(cases, initial)).toEqualTypeOf<Store<State, Action>>()
    const inline = createStore(combineCases({ cards, filter }), { cards: [], filter: 'all' })
    expectTypeOf(inline).toEqualTypeOf<Store<State, Action>>()
    // @ts-expect-error -- filter is missing
    createStore(cases, { cards: [] })
  })

  it('by createReducer', () => {
    expectTypeOf(createReducer(cases)).toEqualTypeOf<Reducer<State, Action>>()
    const reducer = createReducer(cases, initial)
    expectTypeOf(reducer(undefined, { type: 'logout' })).toEqualTypeOf<State>()
    // @ts-expect-error -- there is no such action
    reducer(initial, { type: 'reset' })
  })

  it('by createStoreContext', () => {
    const context = createStoreContext(cases, initial)
    expectTypeOf(context.useStoreApi)
      .returns.toHaveProperty('getState')
      .returns.toEqualTypeOf<State>()
    expectTypeOf<ActionOf<typeof context>>().toEqualTypeOf<Action>()
  })

  it('by controllable', () => {
    const useBoard = controllable(cases, initial)
    expectTypeOf(useBoard).returns.toEqualTypeOf<[State, (action: Action) => void]>()
    expectTypeOf(useBoard).toBeCallableWith({ filter: 'open', defaultCards: ['a'] })
  })

  it('from a map under satisfies, whose cases leave out parameters', () => {
    type CountAction = { type: 'step'; by: number } | { type: 'reset' }
    const count = { step: (n, { by }) => n + by, reset: () => 0 } satisfies Cases<
      number,
      CountAction
    >
    const isOpen = { open: (): boolean => true }
    const store = createStore(combineCases({ count, isOpen }), { count: 0, isOpen: false })
    expectTypeOf(store.getState()).toEqualTypeOf<{ count: number; isOpen: boolean }>()
    expectTypeOf<ActionOf<typeof store>>().toEqualTypeOf<CountAction | { type: 'open' }>()
  })

  it('for a member with two types, and a type with two members', () => {
    type Door =
      { type: 'open' | 'close' } | { type: 'lock'; code: number } | { type: 'lock'; key: string }
    const door = {} as Cases<boolean, Door>
    const { dispatch } = createStore(combineCases({ door }), { door: false })
    dispatch({ type: 'close' })
    dispatch({ type: 'lock', code: 1 })
    dispatch({ type: 'lock', key: 'a' })
    // @ts-expect-error -- it needs a code or a key
    dispatch({ type: 'lock' })
    createStore<{ door: boolean }, Door>(combineCases({ door }), { door: false })
  })
})

describe("against the app's own types", () => {
  type More = Action | { type: 'archive' }

  it('the result fits wherever Cases do', () => {
    expectTypeOf(cases).toExtend<Cases<State, Action>>()
    createStore<State, Action>(cases, initial).replaceReducer(cases)
    createReducer<State, Action>(cases)
    createStoreContext<State, Action>(cases, initial)
    controllable<State, Action>(cases, initial)
  })

  it('an action that no slice handles is refused, until it has a case', () => {
    // @ts-expect-error -- archive is missing
    createStore<State, More>(cases, initial)
    // @ts-expect-error -- archive is missing
    createReducer<State, More>(cases)
    // @ts-expect-error -- archive is missing
    createStoreContext<State, More>(cases, initial)
    // @ts-expect-error -- archive is missing
    controllable<State, More>(cases, initial)
    createStore<State, More>({ ...cases, archive: (state) => ({ ...state, cards: [] }) }, initial)
  })

  it('a wider state fits', () => {
    type Wide = State & { user: string }
    const wide: Wide = { ...initial, user: 'a' }
    const all: Cases<Wide, More> = { ...cases, archive: (state) => ({ ...state, user: '' }) }
    expectTypeOf(createStore(all, wide)).toEqualTypeOf<Store<Wide, More>>()
    createStore<Wide, Action>(cases, wide).replaceReducer(combineCases({ cards, filter }))
    createReducer<Wide, Action>(cases, wide)
    createStoreContext<Wide, Action>(cases, wide)
    controllable<Wide, Action>(cases, wide)
    expectTypeOf(cases.logout(wide, { type: 'logout' })).toEqualTypeOf<Wide>()
  })

  it('a state that lacks a slice, or holds something else there, is refused', () => {
    // @ts-expect-error -- filter is missing
    createStore<{ cards: string[] }, Action>(cases, { cards: [] })
    // @ts-expect-error -- cards are strings
    createReducer<{ cards: number[]; filter: Filter }, Action>(cases)
  })
})

describe('a type that several slices have', () => {
  type Farewell = { type: 'logout'; reason: string }
  type Timed = { type: 'logout'; at: number }
  const notice: Cases<string, Farewell> = { logout: (_, { reason }) => reason }
  const lastSeen: Cases<number, Timed> = { logout: (_, { at }) => at }
  const shared = combineCases({ cards, notice, lastSeen })
  const state = { cards: [''], notice: '', lastSeen: 0 }

  it('needs all their payloads in a dispatch', () => {
    const { dispatch } = createStore(shared, state)
    dispatch({ type: 'logout', reason: 'idle', at: 1 })
    // @ts-expect-error -- at is missing
    dispatch({ type: 'logout', reason: 'idle' })
    // @ts-expect-error -- reason is missing
    dispatch({ type: 'logout', at: 1 })
  })

  it("needs them in the app's union too", () => {
    // @ts-expect-error -- this union lets a logout through with one payload
    createStore<typeof state, CardAction | Farewell | Timed>(shared, state)
    createStore<typeof state, Exclude<CardAction, Logout> | (Farewell & Timed)>(shared, state)
  })
})

describe('slices nest', () => {
  type Login = { type: 'login'; name: string }
  const user = {} as Cases<string | null, Login | Logout>
  const nested = combineCases({ board: combineCases({ cards, filter }), user })

  it('and keep their types', () => {
    const store = createStore(nested, { board: initial, user: null })
    expectTypeOf(store.getState()).toEqualTypeOf<{ board: State; user: string | null }>()
    expectTypeOf<ActionOf<typeof store>>().toEqualTypeOf<Action | Login>()
  })

  it('and fit a state that is wider at each level', () => {
    type Wide = { board: State & { name: string }; user: string | null; theme: string }
    expectTypeOf(nested).toExtend<Cases<Wide, Action | Login>>()
  })
})

describe('a slice is refused', () => {
  it('if it is not a map of cases', () => {
    // @ts-expect-error -- a reducer function
    combineCases({ cards: createReducer(cards) })
    // @ts-expect-error -- a state
    combineCases({ cards: { count: 0 } })
    // @ts-expect-error -- nothing
    combineCases({ cards: undefined })
  })

  it('if a case returns another state than it takes', () => {
    // @ts-expect-error -- a string for a number
    combineCases({ count: { step: (n: number) => String(n) } })
    // @ts-expect-error -- nothing for a number
    combineCases({ count: { step: (_: number) => {} } })
  })
})
