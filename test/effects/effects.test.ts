import { batch, createStore } from 'everycase'
import { effects, latest } from 'everycase/effects'
import { describe, expect, it, vi } from 'vitest'
import { deferred, promisesDone } from '../support/deferred.ts'
import { fail, insideListener } from '../support/stores.ts'

type Action = { type: 'search' | 'browse' | 'found' | 'toString'; text: string }

/** Its state lists what it was sent. */
const createLog = () =>
  createStore((log: string[], { type, text }: Action) => [...log, `${type} ${text}`], [])

/** A handler whose runs end when the test answers them. */
function slowSearch() {
  const runs = {}
  const handler = async ({ text }, { dispatch, signal }) => {
    runs[text] = { ...deferred(), signal }
    await runs[text].promise
    dispatch({ type: 'found', text })
  }
  return { runs, handler }
}

const found = (store) => store.getState().filter((line) => line.startsWith('found'))

describe('effects', () => {
  it('starts a handler after the reducer, for each action of its type', () => {
    const store = createLog()
    const seen: unknown[] = []
    effects(store, {
      search: (action, { getState }) => seen.push([action.text, getState().length]),
    })
    batch(() => {
      for (const type of ['search', 'browse', 'toString', 'search'])
        store.dispatch({ type, text: type })
    })
    expect(seen).toEqual([
      ['search', 1],
      ['search', 4],
    ])
  })

  it('runs plain handlers side by side', async () => {
    const store = createLog()
    const { runs, handler } = slowSearch()
    const { settled } = effects(store, { search: handler })
    for (const text of ['a', 'b']) store.dispatch({ type: 'search', text })
    runs.b.resolve()
    runs.a.resolve()
    await settled()
    expect(found(store)).toEqual(['found b', 'found a'])
  })

  it('settles only when chained runs have ended too', async () => {
    const store = createLog()
    const { runs, handler } = slowSearch()
    const running = effects(store, {
      browse: async (_, { dispatch }) => dispatch({ type: 'search', text: await 'a' }),
      search: handler,
    })
    const onSettled = vi.fn()
    insideListener(() => {
      store.dispatch({ type: 'browse', text: '' })
      running.settled().then(onSettled)
    })
    await promisesDone()
    expect(onSettled).not.toHaveBeenCalled()
    runs.a.resolve()
    await promisesDone()
    expect(onSettled).toHaveBeenCalled()
  })

  it.each([
    ['throws', () => fail('broken')],
    ['rejects', async () => fail('broken')],
  ])('reports a handler that %s, with its action', async (_, search) => {
    const store = createLog()
    const onError = vi.fn()
    const running = effects(store, { search }, { onError })
    store.dispatch({ type: 'search', text: 'a' })
    await running.settled()
    expect(onError.mock.calls).toEqual([[new Error('broken'), { type: 'search', text: 'a' }]])
  })

  it('logs an error by default, and one that onError throws', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    const store = createLog()
    effects(store, { search: () => fail('handler') })
    const running = effects(
      store,
      { search: () => fail('') },
      { onError: async () => fail('onError') },
    )
    store.dispatch({ type: 'search', text: 'a' })
    await running.settled()
    expect(logged.mock.calls.map(([error]) => error.message)).toEqual(['handler', 'onError'])
  })

  it('aborts on stop, drops what the runs still do, and starts no more', async () => {
    const store = createLog()
    const { runs, handler } = slowSearch()
    const onError = vi.fn()
    const { stop, settled } = effects(store, { search: handler }, { onError })
    for (const text of ['a', 'b']) store.dispatch({ type: 'search', text })
    stop()
    await settled()
    store.dispatch({ type: 'search', text: 'c' })
    runs.a.resolve()
    runs.b.reject(new Error('late'))
    await promisesDone()
    expect(Object.values(runs).map((run) => run.signal.aborted)).toEqual([true, true])
    expect([found(store), onError.mock.calls]).toEqual([[], []])
  })

  it('aborts a run that stops the effects itself', async () => {
    const store = createLog()
    const { runs, handler } = slowSearch()
    const running = effects(store, {
      search(action, context) {
        running.stop()
        return handler(action, context)
      },
    })
    store.dispatch({ type: 'search', text: 'a' })
    await running.settled()
    expect(runs.a.signal.aborted).toBe(true)
  })
})

describe('latest', () => {
  it('aborts the run before, and neither waits for it nor hears from it', async () => {
    const store = createLog()
    const { runs, handler } = slowSearch()
    const onError = vi.fn()
    const running = effects(store, { search: latest(handler) }, { onError })
    for (const text of ['a', 'b', 'c']) store.dispatch({ type: 'search', text })
    runs.c.resolve()
    await running.settled()
    runs.a.resolve()
    runs.b.reject(new Error('aborted'))
    await promisesDone()
    expect(Object.values(runs).map((run) => run.signal.aborted)).toEqual([true, true, false])
    expect([found(store), onError.mock.calls]).toEqual([['found c'], []])
  })

  it.each([
    ['one wrapped handler shares its slot', (handler) => Array(2).fill(latest(handler)), true],
    ['two wrappings have a slot each', (handler) => [latest(handler), latest(handler)], false],
  ])('under several types, %s', (_, wrap, isAborted) => {
    const store = createLog()
    const { runs, handler } = slowSearch()
    const [search, browse] = wrap(handler)
    effects(store, { search, browse })
    store.dispatch({ type: 'search', text: 'a' })
    store.dispatch({ type: 'browse', text: 'b' })
    expect(runs.a.signal.aborted).toBe(isAborted)
  })

  it('keeps apart two stores that use one handler', () => {
    const { runs, handler } = slowSearch()
    const search = latest(handler)
    for (const text of ['a', 'b']) {
      const store = createLog()
      effects(store, { search })
      store.dispatch({ type: 'search', text })
    }
    expect(runs.a.signal.aborted).toBe(false)
  })
})
