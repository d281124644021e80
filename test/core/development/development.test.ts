import { createReducer, createStore } from 'everycase'
import { createElement } from 'react'
import { describe, expect, it, vi } from 'vitest'
import { add, counterCases, createCell, createCounter, fail } from '../../support/stores.ts'

const spyOnWarnings = () => vi.spyOn(console, 'warn').mockImplementation(() => {})

describe('a type with no case', () => {
  it('is warned of once per store and type, also across a new reducer', () => {
    const warn = spyOnWarnings()
    const store = createCounter()
    for (const type of ['typo', 'typo', 'other', 'add', '@@INIT']) store.dispatch({ type, by: 1 })
    store.replaceReducer(counterCases)
    store.dispatch({ type: 'typo' })
    createCounter().dispatch({ type: 'typo' })
    expect(warn.mock.calls.map(([message]) => /"(\w+)"/.exec(message)?.[1])).toEqual([
      'typo',
      'other',
      'typo',
    ])
  })

  it('is silent in createReducer and in production', () => {
    const warn = spyOnWarnings()
    createStore(createReducer(counterCases), 0).dispatch({ type: 'typo' })
    vi.stubEnv('NODE_ENV', 'production')
    createCounter().dispatch({ type: 'typo' })
    expect(warn).not.toHaveBeenCalled()
  })
})

describe('bad input', () => {
  it('says what to do with a function', () => {
    expect(() => createCounter().dispatch(add)).toThrow(TypeError)
    expect(() => createCounter().dispatch(add)).toThrow(/got a function.*redux-thunk/)
  })

  it.each([undefined, null, 'add', {}, { type: 1 }])('refuses %o as an action', (action) => {
    expect(() => createCounter().dispatch(action)).toThrow(TypeError)
    expect(() => createCounter().dispatch(action)).toThrow('no string `type`')
  })

  it.each([undefined, null])('refuses %s as a reducer', (reducer) => {
    expect(() => createStore(reducer, 0)).toThrow(`the reducer is ${reducer}`)
  })

  it('names a case that is no function', () => {
    expect(() => createStore({ add: undefined }, 0)).toThrow('the case for "add" is not a function')
    expect(() => createReducer({ add: 1 })).toThrow('the case for "add" is not a function')
  })
})

describe('freezing', () => {
  const push = (state: { list: number[] }) => {
    state.list.push(1)
    return state
  }

  it('makes a reducer that mutates throw', () => {
    const store = createStore(push, { list: [] })
    expect(() => store.dispatch({ type: 'push' })).toThrow(TypeError)
    expect(store.getState()).toEqual({ list: [] })
  })

  it('covers what reducers return, what replaces the state, and what lies under a frozen object', () => {
    const store = createCell<unknown>(null)
    const [reduced, replaced] = [{}, {}]
    store.set(Object.freeze({ list: [reduced] }))
    store.replaceState(Object.assign(Object.create(null), { replaced }))
    expect([reduced, replaced].map(Object.isFrozen)).toEqual([true, true])
  })

  it('is off with `freeze: false`, and in production', () => {
    const unfrozen = createStore(push, { list: [] }, { freeze: false })
    vi.stubEnv('NODE_ENV', 'production')
    for (const store of [unfrozen, createStore(push, { list: [] })]) {
      store.replaceState({ list: [0] })
      store.dispatch({ type: 'push' })
      expect(store.getState().list).toEqual([0, 1])
    }
  })

  it('leaves elements and other objects alone, and runs no getter', () => {
    const others = [new Map(), new Date(), new Uint8Array(1), new URL('a:b')]
    const element = createElement('p')
    const state = {
      element,
      others,
      get trap() {
        return fail('a getter ran')
      },
    }
    createCell(state)
    expect(Object.isFrozen(state)).toBe(true)
    expect([element._store, ...state.others].map(Object.isFrozen)).not.toContain(true)
  })

  it('leaves a module alone, as the engine would refuse to freeze it', () => {
    const messages = Object.create(null, { [Symbol.toStringTag]: { value: 'Module' } })
    createCell({ messages })
    expect(Object.isFrozen(messages)).toBe(false)
  })

  it('copes with a cycle, and with a very deep state', () => {
    const first = { next: {} }
    let last = first
    for (let depth = 0; depth < 50_000; depth++) last = last.next = { next: first }
    createCell(first)
    expect(Object.isFrozen(last)).toBe(true)
  })

  it('does not look again into a branch that has not changed', () => {
    const ownKeys = vi.fn(Reflect.ownKeys)
    const branch = new Proxy({ leaf: {} }, { ownKeys })
    const store = createCell({ branch, count: 0 })
    expect(ownKeys).toHaveBeenCalled()
    ownKeys.mockClear()
    store.set({ branch, count: 1 })
    expect(ownKeys).not.toHaveBeenCalled()
  })
})
