import { at, createStore, derive, type Readable } from 'everycase'
import { itemAt, type Collection } from 'everycase/collection'
import { useStore } from 'everycase/react'
import { expectTypeOf, it } from 'vitest'
import { cases, initialState, type Action, type State } from '../support/counter.js'

const store = createStore<State, Action>(cases, initialState)
declare const todos: Readable<Collection<{ id: string; done: boolean }>>

it('gives the value of any source', () => {
  return function Reader() {
    expectTypeOf(useStore(store)).toEqualTypeOf<State>()
    expectTypeOf(useStore(at(store, 'text'))).toEqualTypeOf<string>()
    expectTypeOf(useStore(derive(store, (state) => state.count > 0))).toEqualTypeOf<boolean>()
    expectTypeOf(useStore(itemAt(todos, 'a'))).toEqualTypeOf<
      { id: string; done: boolean } | undefined
    >()
  }
})

it('types a selector and isEqual with no annotation', () => {
  return function Reader() {
    const selection = useStore(
      store,
      (state) => {
        expectTypeOf(state).toEqualTypeOf<State>()
        return [state.count]
      },
      (a, b) => {
        expectTypeOf([a, b]).toEqualTypeOf<number[][]>()
        return a[0] === b[0]
      },
    )
    expectTypeOf(selection).toEqualTypeOf<number[]>()
    const whole = useStore(store, undefined, (a, b) => a.count === b.count)
    expectTypeOf(whole).toEqualTypeOf<State>()
  }
})

it('refuses what does not fit the source', () => {
  return function Reader() {
    // @ts-expect-error: no such key
    useStore(store, (state) => state.missing)
    // @ts-expect-error: a selector for another state
    useStore(store, (state: { user: string }) => state.user)
    const sameText = (a: string, b: string) => a === b
    const selectCount = (state: State) => state.count
    // @ts-expect-error: isEqual for another selection
    useStore(store, selectCount, sameText)
    // @ts-expect-error: a state is no source
    useStore(initialState)
  }
})

it('does not take its result from the place that it is put in', () => {
  return function Reader(isCounting: boolean) {
    // @ts-expect-error: with no selector, the result is the state
    const count: number = useStore(store)
    // @ts-expect-error: nor does isEqual make it anything else
    useStore(store, undefined, (a: number, b: number) => a === b)
    const either = useStore(store, isCounting ? (state) => state.count : undefined)
    expectTypeOf(either).toEqualTypeOf<State | number>()
    return count
  }
})
