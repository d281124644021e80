import { batch, createStore } from 'everycase'
import { describe, expect, it, vi } from 'vitest'
import { add, createCell, createCounter, fail, record } from '../../support/stores.ts'

describe.each(['development', 'production'])('dispatch in %s', (mode) => {
  const counter = () => {
    vi.stubEnv('NODE_ENV', mode)
    return createCounter()
  }

  it('runs the reducer at once, and tells subscribers before it returns', () => {
    const { dispatch, getState, getInitialState, subscribe } = counter()
    const listener = vi.fn()
    subscribe(listener)
    expect(dispatch(add(2))).toBeUndefined()
    expect([getState(), getInitialState()]).toEqual([2, 0])
    expect(listener.mock.calls).toEqual([[2, 0]])
  })

  it('tells only action listeners when the state stays the same', () => {
    const store = counter()
    store.replaceState(NaN)
    const heard = record(store)
    const onAction = vi.fn()
    store.onAction(onAction)
    store.dispatch(add())
    expect(heard).toEqual([])
    expect(onAction.mock.calls).toEqual([[add(), NaN, NaN]])
  })

  it('finishes the round before it tells of a dispatch by a listener', () => {
    const store = counter()
    const log: string[] = []
    store.subscribe((state, previous) => {
      log.push(`first ${previous}>${state}`)
      if (state !== 1) return
      store.dispatch(add(10))
      log.push(`state is ${store.getState()}`)
    })
    store.subscribe((state, previous) => log.push(`second ${previous}>${state}`))
    store.dispatch(add())
    expect(log).toEqual(['first 0>1', 'state is 11', 'second 0>1', 'first 1>11', 'second 1>11'])
  })

  it('tells add-ons of each step and its cause ahead of subscribers', () => {
    const store = counter()
    const log: unknown[] = []
    store.subscribe((state) => log.push(state))
    const leaveActions = store.onAction((action) => log.push(action.type))
    const leaveReplacements = store.onReplace((...args) => log.push(args))
    store.dispatch(add())
    store.replaceState(5, 'test')
    store.replaceState(5)
    leaveActions()
    leaveReplacements()
    store.dispatch(add())
    store.replaceState(0)
    expect(log).toEqual(['add', 1, [5, 1, 'test'], 5, [5, 5, undefined], 6, 0])
  })

  it('drops a listener that is removed mid-round at once', () => {
    const store = counter()
    const second = vi.fn()
    store.subscribe(() => unsubscribe())
    const unsubscribe = store.subscribe(second)
    store.dispatch(add())
    expect(second).not.toHaveBeenCalled()
  })

  it('tells a listener that is added mid-round only of later changes', () => {
    const store = counter()
    let heard
    store.subscribe((state) => {
      if (state !== 1) return
      store.dispatch(add())
      heard = record(store)
      store.dispatch(add())
    })
    store.dispatch(add())
    expect(heard).toEqual([[3, 2]])
  })

  it('treats one function added twice as two subscriptions', () => {
    const store = counter()
    const listener = vi.fn()
    const unsubscribe = store.subscribe(listener)
    store.subscribe(listener)
    store.dispatch(add())
    unsubscribe()
    unsubscribe()
    store.dispatch(add())
    expect(listener.mock.calls.map(([state]) => state)).toEqual([1, 1, 2])
  })

  it('runs every listener, then rethrows the first error, and works afterwards', () => {
    const store = counter()
    const other = counter()
    store.subscribe((state) => state === 1 && fail('first'))
    store.subscribe((state) => state === 1 && fail('second'))
    const heard = record(store)
    expect(() => store.dispatch(add())).toThrow('first')
    other.dispatch(add())
    store.dispatch(add())
    expect(heard.map(([state]) => state)).toEqual([1, 2])
  })

  it('rethrows even `undefined`', () => {
    const store = counter()
    store.subscribe(() => {
      throw undefined
    })
    const dispatch = vi.fn(store.dispatch)
    expect(() => dispatch(add())).toThrow()
    expect(dispatch.mock.results).toEqual([{ type: 'throw', value: undefined }])
  })

  it('names the action once listeners have dispatched 100,000 times', () => {
    const store = counter()
    const unsubscribe = store.subscribe(() => store.dispatch(add()))
    expect(() => store.dispatch(add())).toThrow('listeners dispatch "add" without end')
    expect(store.getState()).toBe(100_001)
    unsubscribe()
    store.dispatch(add())
    expect(store.getState()).toBe(100_002)
  })

  it('stops two stores that feed each other, and action listeners in a batch', () => {
    const [first, second, third] = [counter(), counter(), counter()]
    first.subscribe(() => second.dispatch(add()))
    second.subscribe(() => first.dispatch(add()))
    third.onAction(() => third.dispatch({ type: 'keep' }))
    expect(() => first.dispatch(add())).toThrow('without end')
    expect(() => batch(() => third.dispatch(add()))).toThrow('"keep" without end')
  })

  it('puts no limit on dispatches that do not come from listeners', () => {
    const store = counter()
    const heard = record(store)
    batch(() => {
      for (let count = 0; count < 100_010; count++) store.dispatch(add())
    })
    expect(heard).toEqual([[100_010, 0]])
  })

  it.each([
    ['throws', () => fail('its own'), 'its own'],
    ['returns undefined', () => undefined, 'the reducer for "add" returned undefined'],
    ['dispatches', (store) => store.dispatch({ type: 'keep' }), '"add" dispatched "keep"'],
    ['dispatches elsewhere', () => createCounter().dispatch(add()), '"add" dispatched "add"'],
    ['replaces the state', (store) => store.replaceState(9), '"add" dispatched "replaceState"'],
  ])('changes nothing and tells nobody when the reducer %s', (_, reducer, message) => {
    const store = counter()
    const listener = vi.fn()
    store.subscribe(listener)
    store.onAction(listener)
    store.replaceReducer(() => reducer(store))
    expect(() => store.dispatch(add())).toThrow(message)
    expect(store.getState()).toBe(0)
    expect(listener).not.toHaveBeenCalled()

    store.replaceReducer(() => 7)
    store.dispatch(add())
    expect(store.getState()).toBe(7)
  })

  it.each([null, false, 0, '', NaN])('takes %s as a state', (value) => {
    vi.stubEnv('NODE_ENV', mode)
    const store = createCell<unknown>('start')
    store.set(value)
    expect(store.getState()).toBe(value)
  })

  it.each(['unknown', 'toString', 'constructor', '__proto__'])('has no case for %s', (type) => {
    vi.spyOn(console, 'warn').mockImplementation(() => {})
    const store = counter()
    store.dispatch({ type })
    expect(store.getState()).toBe(0)
  })

  it('reduces without touching the store, using the current reducer', () => {
    const { reduce, replaceReducer, getState, onAction } = counter()
    const listener = vi.fn()
    onAction(listener)
    expect(reduce(5, add(2))).toBe(7)
    replaceReducer({ add: (count, { by }) => count * by, keep: (count) => count })
    expect(reduce(5, add(2))).toBe(10)
    expect(getState()).toBe(0)
    expect(listener).not.toHaveBeenCalled()
  })

  it("lets a reducer call another store's `reduce`, and still refuses its dispatch", () => {
    const inner = counter()
    const outer = createStore((count: number, action: { type: 'sum' | 'leak' }) => {
      const sum = inner.reduce(count, add(3))
      if (action.type === 'leak') inner.dispatch(add())
      return sum
    }, 1)
    outer.dispatch({ type: 'sum' })
    expect(outer.getState()).toBe(4)
    expect(() => outer.dispatch({ type: 'leak' })).toThrow('"leak" dispatched')
  })
})
