import { createLogger } from 'redux-logger'
import createSagaMiddleware from 'redux-saga'
import { put, select, takeEvery } from 'redux-saga/effects'
import { thunk } from 'redux-thunk'
import { expect, it, vi } from 'vitest'
import { add, createCounter } from '../../support/stores.ts'

it('runs the chain outermost first, and passes on what it returns', () => {
  const log: string[] = []
  const named = (name) => (api) => (next) => (action) => {
    log.push(`${name} ${api.getState()}`)
    next(action)
    log.push(`${name} ${api.getState()}`)
    return name
  }
  expect(createCounter({ middleware: [named('a'), named('b')] }).dispatch(add())).toBe('a')
  expect(log).toEqual(['a 0', 'b 0', 'b 1', 'a 1'])
})

it("sends a middleware's own dispatch through the whole chain", () => {
  const double = () => (next) => (action) => next({ ...action, by: action.by * 2 })
  const keepToAdd = (api) => (next) => (action) =>
    action.type === 'keep' ? api.dispatch(add(4)) : next(action)
  const store = createCounter({ middleware: [double, keepToAdd] })
  store.dispatch({ type: 'keep' })
  expect(store.getState()).toBe(8)
})

it('refuses a dispatch while the store is being made', () => {
  const early = (api) => api.dispatch(add())
  expect(() => createCounter({ middleware: [early] })).toThrow('while the store was being made')
})

it('runs redux-thunk', async () => {
  const store = createCounter({ middleware: [thunk] })
  const result = await store.dispatch(async (dispatch, getState) => {
    dispatch(add(await Promise.resolve(3)))
    return getState()
  })
  expect(result).toBe(3)
})

it('runs redux-saga', () => {
  const saga = createSagaMiddleware()
  const store = createCounter({ middleware: [saga] })
  saga.run(function* () {
    yield takeEvery('keep', function* () {
      yield put(add((yield select()) + 5))
    })
  })
  store.dispatch({ type: 'keep' })
  store.dispatch({ type: 'keep' })
  expect(store.getState()).toBe(15)
})

it('runs redux-logger', () => {
  const log = vi.fn()
  const logger = { log, group: log, groupEnd() {} }
  createCounter({ middleware: [createLogger({ logger, colors: false })] }).dispatch(add(7))
  expect(log.mock.calls.slice(1).map((call) => call.at(-1))).toEqual([0, add(7), 7])
})
