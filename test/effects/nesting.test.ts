import { getEventListeners } from 'node:events'
import { effects, latest } from 'everycase/effects'
import { describe, expect, it, vi } from 'vitest'
import { deferred, promisesDone } from '../support/deferred.ts'
import { fail } from '../support/stores.ts'
import { byId, createLog, slowSave } from './support.ts'

describe('a latest handler that another handler calls', () => {
  it('lets only the last of three runs finish, so a stale answer cannot win', async () => {
    const { store, send } = createLog()
    const { runs, handler } = slowSave()
    const save = latest(handler)
    const onError = vi.fn()
    const running = effects(
      store,
      { edit: (action, context) => save(action, context) },
      { onError },
    )
    for (const text of ['a', 'b', 'c']) send(text)
    runs.c.resolve()
    await running.settled()
    runs.a.resolve()
    runs.b.reject(new Error('aborted'))
    await promisesDone()
    expect([store.getState(), onError.mock.calls]).toEqual([['c'], []])
  })

  it('aborts only its own run, and the handler around it goes on with undefined', async () => {
    const { store, send } = createLog()
    const { runs, handler } = slowSave()
    const save = latest(handler)
    const running = effects(store, {
      async edit(action, context) {
        const result = await save(action, context)
        context.dispatch({ type: 'saved', text: `${action.text} gave ${result}` })
      },
    })
    send('a')
    send('b')
    runs.b.resolve()
    await running.settled()
    expect(store.getState().toSorted()).toEqual(['a gave undefined', 'b', 'b gave b'])
  })

  it('drops the error of a run that failed just before it was aborted', async () => {
    const { store, send } = createLog()
    const onError = vi.fn()
    const save = latest(async ({ text }) => fail(text))
    const running = effects(
      store,
      { edit: (action, context) => save(action, context) },
      { onError },
    )
    send('a')
    send('b')
    await running.settled()
    expect(onError.mock.calls.map(([error]) => error.message)).toEqual(['b'])
  })

  it('gives its caller the error of a live run', async () => {
    const { store, send } = createLog()
    const save = latest(async () => fail('refused'))
    const running = effects(store, {
      edit: (action, context) =>
        save(action, context).catch(({ message }) =>
          context.dispatch({ type: 'saved', text: message }),
        ),
    })
    send('a')
    await running.settled()
    expect(store.getState()).toEqual(['refused'])
  })

  it('returns and throws at once if its handler does', async () => {
    const { store, send } = createLog()
    const read = latest(({ text }) => text || fail('empty'))
    const results = []
    const onError = vi.fn()
    const running = effects(
      store,
      { edit: (action, context) => void results.push(read(action, context)) },
      { onError },
    )
    send('a')
    send('')
    expect([results, onError.mock.calls[0][0]]).toEqual([['a'], new Error('empty')])
    await running.settled()
  })

  it('is aborted with the handler around it', async () => {
    const { store, send } = createLog()
    const { handler, aborted, answerAll } = slowSave()
    const running = effects(store, { edit: latest(latest(handler, byId)) })
    send('a', 0)
    send('b', 1)
    answerAll()
    await running.settled()
    expect([aborted(), store.getState()]).toEqual([['a'], ['b']])
  })

  it('does not end a newer run when an aborted handler calls it late', async () => {
    const { store, send } = createLog()
    const { handler, aborted, answerAll } = slowSave()
    const save = latest(handler)
    const delay = deferred()
    effects(store, {
      edit: latest(async (action, context) => {
        if (action.text === 'old') await delay.promise
        return save(action, context)
      }),
    })
    send('old')
    send('new')
    delay.resolve()
    await promisesDone()
    answerAll()
    await promisesDone()
    expect([aborted(), store.getState()]).toEqual([['old'], ['new']])
  })

  it('is awaited by settled and aborted by cancel, even if its caller has ended', async () => {
    const { store, send } = createLog()
    const { handler, aborted } = slowSave()
    const save = latest(handler, byId)
    const running = effects(store, {
      edit: (_, context) => ['a', 'b'].forEach((text) => save({ text, id: text }, context)),
    })
    const onSettled = vi.fn()
    send('both')
    void running.settled().then(onSettled)
    await promisesDone()
    expect(onSettled).not.toHaveBeenCalled()
    running.cancel()
    await promisesDone()
    expect([aborted(), onSettled.mock.calls.length]).toEqual([['a', 'b'], 1])
  })

  it('keeps what its caller laid over the context, and leaves no listener on its signal', async () => {
    const { store, send } = createLog()
    const { handler, aborted, answerAll } = slowSave()
    const save = latest(handler)
    const dispatch = vi.fn()
    const { signal } = new AbortController()
    const running = effects(store, {
      edit: (action, context) => save(action, { ...context, dispatch, signal }),
    })
    send('a')
    send('b')
    answerAll()
    await running.settled()
    expect([aborted(), dispatch.mock.calls]).toEqual([['a'], [[{ type: 'saved', text: 'b' }]]])
    expect(getEventListeners(signal, 'abort')).toEqual([])
  })
})

it('a latest handler from a second copy of the package works', async () => {
  vi.resetModules()
  const copy = await import('everycase/effects')
  expect(copy.latest).not.toBe(latest)

  const { store, send } = createLog()
  const { handler, aborted } = slowSave()
  const running = effects(store, { edit: copy.latest(handler, byId) })
  send('a', 0)
  send('b', 1)
  send('c', 0)
  expect(aborted()).toEqual(['a'])
  running.stop()
  expect(aborted()).toEqual(['a', 'b', 'c'])
})

it.each([
  ['a hand-made context', { dispatch() {}, getState() {}, signal: new AbortController().signal }],
  ['no context', undefined],
])('with %s, latest just calls the handler', (_, context) => {
  const pending = deferred().promise
  const handler = vi.fn(() => pending)
  const save = latest(handler, () => fail('no key is needed'))
  expect(save('a', context)).toBe(pending)
  expect(save('b', context)).toBe(pending)
  expect(handler.mock.calls.map(([action, given]) => [action, given === context])).toEqual([
    ['a', true],
    ['b', true],
  ])
})

it('lets a latest handler call itself, as a retry does, and still be aborted', async () => {
  const { store, send } = createLog()
  const save = latest(async (action, context) => {
    await null
    if (action.isRetry) context.dispatch({ type: 'saved', text: action.text })
    else await save({ ...action, isRetry: true }, context)
  })
  const running = effects(store, { edit: save })
  for (const text of ['stale', 'last']) send(text)
  await running.settled()
  expect(store.getState()).toEqual(['last'])
})

it.each([
  ['another latest handler', (retry) => latest(retry)],
  [
    'a context with a signal of its own',
    (retry) => (action, context) =>
      retry(action, { ...context, signal: AbortSignal.any([context.signal]) }),
  ],
])('lets a latest handler call itself through %s', async (_, through) => {
  const { store, send } = createLog()
  const retry = through((action, context) => save({ ...action, isRetry: true }, context))
  const save = latest(async (action, context) => {
    await null
    if (action.isRetry) context.dispatch({ type: 'saved', text: action.text })
    else await retry(action, context)
  })
  const running = effects(store, { edit: save })
  for (const text of ['stale', 'last']) send(text)
  await running.settled()
  expect(store.getState()).toEqual(['last'])
})
