import { assertNever, createReducer, oneOf, shallowEqual } from 'everycase'
import { runInNewContext } from 'node:vm'
import { combineReducers, legacy_createStore } from 'redux'
import { describe, expect, it, vi } from 'vitest'
import { add, counterCases } from '../../support/stores.ts'

describe('createReducer', () => {
  it.each(['development', 'production'])('runs the case of each type in %s', (mode) => {
    vi.stubEnv('NODE_ENV', mode)
    const reducer = createReducer(counterCases)
    expect([reducer(1, add(2)), reducer(1, { type: 'valueOf' })]).toEqual([3, 1])
  })

  it('fits Redux when it is given a state', () => {
    const store = legacy_createStore(combineReducers({ count: createReducer(counterCases, 10) }))
    store.dispatch(add())
    expect(store.getState()).toEqual({ count: 11 })
  })
})

describe('assertNever', () => {
  it.each([
    [{ type: 'pay', card: 'private' }, '"pay"'],
    ['sideways', '"sideways"'],
    [undefined, '"undefined"'],
    [Object.create(null), 'an object with no type'],
  ])('names %o and shows no more', (value, shown) => {
    expect(() => assertNever(value)).toThrow(
      new Error(`everycase: no case handles ${shown}. Add one to the switch.`),
    )
  })
})

describe('oneOf', () => {
  it('accepts the listed values and nothing like them', () => {
    const isListed = oneOf(['en', 1])
    expect(['en', 1, 'EN', '1', ['en'], 'length', null].filter(isListed)).toEqual(['en', 1])
  })
})

describe('shallowEqual', () => {
  class Point {}
  const shared = {}

  it.each([
    [NaN, NaN],
    [
      [shared, NaN],
      [shared, NaN],
    ],
    [
      { a: 1, b: shared },
      { b: shared, a: 1 },
    ],
    [Object.assign(Object.create(null), { a: 1 }), { a: 1 }],
    [runInNewContext('({ a: 1 })'), { a: 1 }],
  ])('finds %o equal to %o', (a, b) => {
    expect([shallowEqual(a, b), shallowEqual(b, a)]).toEqual([true, true])
  })

  it.each([
    [0, -0],
    [null, {}],
    [[], {}],
    [[1], [1, 2]],
    [new Array(1), [1]],
    [[{}], [{}]],
    [{ a: 1 }, { a: 1, b: 2 }],
    [{ a: undefined }, { b: undefined }],
    [new Date(0), new Date(0)],
    [new Map(), new Map()],
    [new Point(), new Point()],
  ])('tells %o from %o', (a, b) => {
    expect([shallowEqual(a, b), shallowEqual(b, a)]).toEqual([false, false])
  })
})
