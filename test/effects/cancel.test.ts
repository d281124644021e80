import { effects, latest } from 'everycase/effects'
import { describe, expect, it, vi } from 'vitest'
import { promisesDone } from '../support/deferred.ts'
import { byId, createLog, slowSave } from './support.ts'

describe.each([
  ['a plain handler', (handler) => handler],
  ['latest', (handler) => latest(handler)],
  ['latest with a key', (handler) => latest(handler, byId)],
])('cancel, with %s', (_, wrap) => {
  it('aborts the live runs, and drops what they still do', async () => {
    const { store, send } = createLog()
    const { runs, handler, aborted } = slowSave()
    const onError = vi.fn()
    const { cancel, settled } = effects(store, { edit: wrap(handler) }, { onError })
    send('a', 0)
    send('b', 1)
    cancel()
    await settled()
    runs.a.resolve()
    runs.b.reject(new Error('late'))
    await promisesDone()
    expect([aborted(), store.getState(), onError.mock.calls]).toEqual([['a', 'b'], [], []])
  })

  it('lets later actions start new runs', async () => {
    const { store, send } = createLog()
    const { handler, answerAll } = slowSave()
    const running = effects(store, { edit: wrap(handler) })
    send('a', 0)
    running.cancel()
    send('b', 0)
    answerAll()
    await running.settled()
    expect(store.getState()).toEqual(['b'])
  })

  it('spares a run that an abort listener starts', () => {
    const { store, send } = createLog()
    const { runs, handler, aborted } = slowSave()
    const running = effects(store, { edit: wrap(handler) })
    send('a', 0)
    runs.a.signal.addEventListener('abort', () => send('b', 0))
    running.cancel()
    expect([Object.keys(runs), aborted()]).toEqual([['a', 'b'], ['a']])
  })

  it('aborts the run that calls it, too', () => {
    const { store, send } = createLog()
    const { handler, aborted } = slowSave()
    const running = effects(store, {
      edit: handler,
      logout: wrap((action, context) => {
        running.cancel()
        return handler(action, context)
      }),
    })
    send('a')
    send('goodbye', 0, 'logout')
    expect(aborted()).toEqual(['a', 'goodbye'])
  })
})

describe('cancel', () => {
  it('aborts the ended run that an unkeyed slot still holds, as stop does', async () => {
    const { store, send } = createLog()
    const { handler, aborted, answerAll } = slowSave()
    const running = effects(store, { edit: latest(handler) })
    send('a')
    answerAll()
    await running.settled()
    running.cancel()
    expect(aborted()).toEqual(['a'])
  })

  it('leaves another call of effects alone', () => {
    const { store, send } = createLog()
    const { handler, aborted } = slowSave()
    const save = latest(handler)
    effects(store, { edit: save })
    const other = effects(store, { move: save })
    send('a')
    send('b', 0, 'move')
    other.cancel()
    expect(aborted()).toEqual(['b'])
  })

  it('does not bring stopped effects back', async () => {
    const { store, send } = createLog()
    const contexts = []
    const running = effects(store, { edit: (_, context) => contexts.push(context) })
    send('a')
    await running.settled()
    running.stop()
    running.cancel()
    send('b')
    contexts[0].dispatch({ type: 'saved', text: 'late' })
    expect([contexts.length, store.getState()]).toEqual([1, []])
  })
})
