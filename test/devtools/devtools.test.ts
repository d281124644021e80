import { devtools } from 'everycase/devtools'
import fc from 'fast-check'
import jsan from 'jsan'
import { describe, expect, it, vi } from 'vitest'
import { add, createCell, createCounter, fail } from '../support/stores.ts'
import { installExtension } from './fakeExtension.ts'

function connect(store = createCounter(), options = undefined) {
  const monitor = installExtension()
  return { store, monitor, handle: devtools(store, options) }
}

describe('connecting', () => {
  it.each([undefined, {}])('does nothing when the window is %o', (window) => {
    vi.stubGlobal('window', window)
    const store = createCounter()
    const onAction = vi.spyOn(store, 'onAction')
    devtools(store).stop()
    expect(onAction).not.toHaveBeenCalled()
  })

  it.each([
    ['production', undefined, false],
    ['production', true, true],
    ['development', false, false],
  ])('in %s with enabled: %s, connects: %s', (mode, enabled, connects) => {
    vi.stubEnv('NODE_ENV', mode)
    expect(connect(undefined, { enabled }).monitor.options !== undefined).toBe(connects)
  })

  it('passes on a copy of the options, with the features that it supports', () => {
    const options = Object.freeze({ name: 'Counter', maxAge: 5, features: { export: false } })
    const { monitor } = connect(undefined, options)
    expect(monitor.options).toMatchObject({ name: 'Counter', maxAge: 5 })
    expect(monitor.options.features).toEqual({
      pause: true,
      export: false,
      import: 'custom',
      jump: true,
      dispatch: true,
    })
  })

  it('neither shows nor obeys anything once it is stopped', () => {
    const { store, monitor, handle } = connect()
    handle.stop()
    store.dispatch(add())
    store.replaceState(5)
    monitor.jumpTo(0)
    expect([store.getState(), monitor.types()]).toEqual([5, ['@@INIT']])
  })
})

describe('the monitor', () => {
  it('lists actions and replaced states, also an action with an `action` field', () => {
    const { store, monitor } = connect()
    store.dispatch({ ...add(), action: 'buy' })
    store.replaceState(5, 'undo')
    store.replaceState(6)
    expect(monitor.entries).toEqual([
      [{ type: '@@INIT' }, 0],
      [{ type: 'add', by: 1, action: 'buy' }, 1],
      [{ type: '@@undo' }, 5],
      [{ type: '@@replaceState' }, 6],
    ])
  })

  it.each(['JUMP_TO_STATE', 'JUMP_TO_ACTION'])('travels with %s, which is not recorded', (type) => {
    const { store, monitor } = connect()
    const onReplace = vi.fn()
    store.onReplace(onReplace)
    for (const by of [1, 2]) store.dispatch(add(by))
    monitor.command({ type }, monitor.textOf(1))
    expect(onReplace.mock.calls).toEqual([[1, 3, 'devtools']])
    expect(monitor.types()).toEqual(['@@INIT', 'add', 'add'])
  })

  it.each([
    ['RESET', 0],
    ['COMMIT', 3],
    ['ROLLBACK', 7],
  ])('starts afresh with %s, at %i', (type, state) => {
    const { store, monitor } = connect()
    store.dispatch(add(3))
    monitor.command({ type }, '7')
    expect([store.getState(), monitor.entries]).toEqual([state, [[{ type: '@@INIT' }, state]]])
  })

  it('imports a history, and takes its last state', () => {
    const { store, monitor } = connect()
    const nextLiftedState = { computedStates: [{ state: 1 }, { state: 2 }] }
    monitor.command({ type: 'IMPORT_STATE', nextLiftedState })
    expect([store.getState(), monitor.imported]).toEqual([2, nextLiftedState])
  })

  it('pauses and resumes', () => {
    const { store, monitor } = connect()
    for (const status of [true, false]) {
      monitor.command({ type: 'PAUSE_RECORDING', status })
      store.dispatch(add())
    }
    expect(monitor.entries.map(([, state]) => state)).toEqual([0, 2])
  })

  it('dispatches an action that is written as JSON', () => {
    const { store, monitor } = connect()
    monitor.post({ type: 'ACTION', payload: '{"type":"add","by":4}' })
    expect([store.getState(), monitor.types()]).toEqual([4, ['@@INIT', 'add']])
  })

  it('may send other messages, which are ignored', () => {
    const { store, monitor } = connect()
    monitor.post({ type: 'START' })
    monitor.command({ type: 'TOGGLE_ACTION', id: 1 }, '{}')
    expect([store.getState(), monitor.errors]).toEqual([0, []])
  })

  it.each([
    [{ type: 'ACTION', payload: '(globalThis.evaluated = { type: "add", by: 1 })' }, 'JSON'],
    [{ type: 'ACTION', payload: 'null' }, 'write an action as JSON'],
    [{ type: 'DISPATCH', payload: { type: 'IMPORT_STATE' } }, 'no state'],
    [{ type: 'DISPATCH', payload: { type: 'ROLLBACK' }, state: '{' }, 'JSON'],
    [
      { type: 'DISPATCH', payload: { type: 'ROLLBACK' }, state: '{"$jsan":"f() => 1"}' },
      'cannot restore',
    ],
    [
      { type: 'DISPATCH', payload: { type: 'ROLLBACK' }, state: '[{"$jsan":"$.__proto__"}]' },
      'cannot restore',
    ],
  ])('is shown an error for %o, and the state stays', (message, error) => {
    const { store, monitor } = connect()
    monitor.post(message)
    expect([store.getState(), globalThis.evaluated]).toEqual([0, undefined])
    expect(monitor.errors).toEqual([expect.stringContaining(error)])
  })

  it('is shown a state that cannot be sent, and dispatch does not throw', () => {
    const { store, monitor } = connect(createCell<unknown>(0))
    store.set({
      get broken() {
        return fail('getter')
      },
    })
    expect(monitor.errors).toEqual(['everycase: Error: getter'])
  })
})

describe('time travel', () => {
  function travel(state, options = undefined) {
    const { store, monitor } = connect(createCell(state), options)
    store.set('later')
    monitor.jumpTo(0)
    expect(monitor.errors).toEqual([])
    return store.getState()
  }

  it('keeps Dates, Maps, Sets and the other values that JSON lacks', () => {
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.oneof(
          fc.constantFrom(undefined, null, NaN, Infinity, -Infinity, /a,b/gi, new Error('e')),
          fc.date(),
          fc.bigInt(),
          fc.string(),
        ),
        fc.array(tie('value'), { maxLength: 3 }),
        fc.dictionary(fc.constantFrom('a', 'b c', '"'), tie('value'), { noNullPrototype: true }),
        fc.array(tie('value'), { maxLength: 3 }).map((items) => new Set(items)),
        fc.array(tie('value'), { maxLength: 3 }).map((items) => new Map(items.entries())),
      ),
    }))
    fc.assert(fc.property(value, (inner) => void expect(travel({ inner })).toEqual({ inner })))
  })

  it('keeps an object that is both inside and outside a Map', () => {
    const shared = { id: 1 }
    const state = { list: [shared], byId: new Map([[1, shared]]) }
    expect(travel(state)).toEqual(state)
  })

  it('follows the references in text from jsan, and keeps keys that look special', () => {
    const [outer, inner] = [{ at: new Date(0) }, { id: 1 }]
    const state = {
      'a "b"': [outer],
      outer,
      map: new Map([[outer, inner]]),
      inner,
      own: { $jsan: 'data' },
    }
    state.self = state
    const { store, monitor } = connect(createCell<unknown>(0))
    monitor.command({ type: 'JUMP_TO_STATE' }, jsan.stringify(state, null, null, true))
    expect(store.getState()).toEqual(state)

    monitor.command({ type: 'JUMP_TO_STATE' }, '{"__proto__":{"a":{"$jsan":"n"}}}')
    expect(Object.entries(store.getState())).toEqual([['__proto__', { a: NaN }]])
  })

  it("uses the app's own replacer and reviver", () => {
    const serialize = {
      replacer: (_, value) => (value instanceof URL ? { href: value.href } : value),
      reviver: (_, value) => (value?.href ? new URL(value.href) : value),
    }
    expect(travel([new URL('a:b')], { serialize })).toStrictEqual([new URL('a:b')])
  })
})
