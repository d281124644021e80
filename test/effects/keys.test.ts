import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { effects, latest } from 'everycase/effects'
import { describe, expect, it, vi } from 'vitest'
import { promisesDone } from '../support/deferred.ts'
import { fail } from '../support/stores.ts'
import { byId, createLog, slowSave } from './support.ts'

describe('latest with a key', () => {
  it('saves the last edit of each card', async () => {
    const { store, send } = createLog()
    const { handler, aborted, answerAll } = slowSave()
    const running = effects(store, { edit: latest(handler, byId) })
    send('old 0', 0)
    send('only 1', 1)
    send('new 0', 0)
    answerAll()
    await running.settled()
    expect(aborted()).toEqual(['old 0'])
    expect(store.getState()).toEqual(['only 1', 'new 0'])
  })

  it.each([
    [undefined, undefined, ['a']],
    [NaN, NaN, ['a']],
    ['__proto__', '__proto__', ['a']],
    [1, '1', []],
    [{}, {}, []],
  ])('compares the keys %o and %o as a Map does', (first, second, expected) => {
    const { store, send } = createLog()
    const { handler, aborted } = slowSave()
    effects(store, { edit: latest(handler, byId) })
    send('a', first)
    send('b', second)
    expect(aborted()).toEqual(expected)
  })

  it('shares its slots between types, but not with another wrapping or another call of effects', () => {
    const { store, send } = createLog()
    const { handler, aborted } = slowSave()
    const save = latest(handler, byId)
    effects(store, { edit: save, remove: save, move: latest(handler, byId) })
    effects(store, { copy: save })
    for (const type of ['edit', 'remove', 'move', 'copy']) send(type, 0, type)
    expect(aborted()).toEqual(['edit'])
  })

  it('keeps the slot of a newer run when an aborted one ends', async () => {
    const { store, send } = createLog()
    const { runs, handler, aborted } = slowSave()
    effects(store, { edit: latest(handler, byId) })
    send('a', 0)
    send('b', 0)
    runs.a.resolve()
    await promisesDone()
    send('c', 0)
    expect(aborted()).toEqual(['a', 'b'])
  })

  it('reports a keyOf that throws, and aborts nothing', () => {
    const { store, send } = createLog()
    const { handler, aborted } = slowSave()
    const onError = vi.fn()
    effects(store, { edit: latest(handler, ({ id }) => id ?? fail('no id')) }, { onError })
    send('a', 0)
    send('b')
    expect(onError.mock.calls).toEqual([[new Error('no id'), { type: 'edit', text: 'b' }]])
    expect(aborted()).toEqual([])
  })

  it('lets the run that an abort listener starts win', async () => {
    const { store, send } = createLog()
    const { runs, handler, answerAll } = slowSave()
    const save = latest(handler, byId)
    let context
    effects(store, { edit: (action, given) => save(action, (context = given)) })
    send('a', 0)
    runs.a.signal.addEventListener('abort', () => save({ text: 'c', id: 0 }, context))
    send('b', 0)
    answerAll()
    await promisesDone()
    expect(store.getState()).toEqual(['c'])
  })
})

describe('once a run has ended', () => {
  it.each([
    ['a keyed slot is let go', byId, []],
    ['an unkeyed slot outlives it', undefined, ['a', 'b']],
  ])('%s', async (_, keyOf, expected) => {
    const { store, send } = createLog()
    const { handler, aborted, answerAll } = slowSave()
    const running = effects(store, { edit: latest(handler, keyOf) })
    for (const text of ['a', 'b']) {
      send(text, 0)
      answerAll()
      await running.settled()
    }
    running.stop()
    expect(aborted()).toEqual(expected)
  })

  it.each([
    ['with a key', byId],
    ['with no key', undefined],
  ])('its action and its key are freed, %s', async (_, keyOf) => {
    const { store, send } = createLog()
    const running = effects(store, { edit: latest(async () => {}, keyOf) })
    const keys = Array.from({ length: 5 }, () => {
      const id = {}
      send('a', id)
      return new WeakRef(id)
    })
    await running.settled()
    await promisesDone()
    setFlagsFromString('--expose-gc')
    runInNewContext('gc')()
    expect(keys.filter((key) => key.deref())).toEqual([])
    running.stop()
  })
})
