import { createReducer, createStore, type Store } from 'everycase'
import { legacy_createStore, type Reducer } from 'redux'
import { createLogger } from 'redux-logger'
import createSagaMiddleware from 'redux-saga'
import { thunk } from 'redux-thunk'
import { expectTypeOf, it } from 'vitest'

type Action = { type: 'add' }

it("takes Redux's middleware with no cast, and keeps the store's type", () => {
  const middleware = [thunk, createSagaMiddleware(), createLogger()]
  const store = createStore((count: number, _: Action) => count, 0, { middleware })
  expectTypeOf(store).toEqualTypeOf<Store<number, Action>>()
})

it('refuses what is no middleware', () => {
  // @ts-expect-error -- a name is not a function
  createStore<number, Action>({ add: (count) => count }, 0, { middleware: ['logger'] })
})

it('fits a reducer that has an initial state into Redux', () => {
  const reducer = createReducer<number, Action>({ add: (count) => count + 1 }, 0)
  expectTypeOf(reducer).toExtend<Reducer<number>>()
  expectTypeOf(legacy_createStore(reducer).getState()).toEqualTypeOf<number>()
})
