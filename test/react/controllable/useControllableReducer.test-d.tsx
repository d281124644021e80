import type { Cases } from 'everycase'
import {
  controllable,
  useControllable,
  useControllableReducer,
  type ControllableOptions,
  type ControlProps,
} from 'everycase/react'
import { expectTypeOf, it } from 'vitest'

type State = { page: number; pageSize: 20 | 50 }
type Action = { type: 'next' } | { type: 'resize'; pageSize: State['pageSize'] }

declare const cases: Cases<State, Action>
declare const initialState: State

it('infers State and Action from the reducer alone', () => {
  return function Pager(props: ControlProps<State, Action, 'page'> & { total: number }) {
    const pair = useControllableReducer(cases, { page: 1, pageSize: 20 }, props, { keys: ['page'] })
    expectTypeOf(pair).toEqualTypeOf<[State, (action: Action) => void]>()
    expectTypeOf(useControllableReducer(cases, initialState, props)).toEqualTypeOf<typeof pair>()
  }
})

it("takes a component's type parameter with no cast", () => {
  type Picked<T> = { item: T | null }
  type Pick<T> = { type: 'pick'; item: T } | { type: 'first' }
  return function Picker<T>(props: ControlProps<Picked<T>, Pick<T>> & { items: T[] }): T | null {
    const [state, dispatch] = useControllableReducer<Picked<T>, Pick<T>>(
      { pick: (_, { item }) => ({ item }), first: () => ({ item: props.items[0] ?? null }) },
      { item: null },
      props,
      { propNames: { onItemChange: 'onChange' } },
    )
    // @ts-expect-error: a string is no T
    dispatch({ type: 'pick', item: 'text' })
    return state.item
  }
})

it('refuses a missing case, a wrong prop and an unknown key', () => {
  return function Pager() {
    // @ts-expect-error: `resize` has no case
    useControllableReducer<State, Action>({ next: (state) => state }, initialState, {})
    // @ts-expect-error: no such size
    useControllableReducer(cases, initialState, { pageSize: 30 })
    // @ts-expect-error: no such key
    useControllableReducer(cases, initialState, {}, { keys: ['size'] })
  }
})

it('takes propNames only for props that the hook reads', () => {
  const usePager = controllable(cases, initialState, { propNames: { onPageChange: 'onChange' } })
  expectTypeOf(usePager).parameter(0).toEqualTypeOf<ControlProps<State, Action>>()
  // @ts-expect-error: no such prop
  controllable(cases, initialState, { propNames: { onChange: 'onPageChange' } })
  // @ts-expect-error: `pageSize` is private
  controllable(cases, initialState, { keys: ['page'], propNames: { pageSize: 'size' } })

  return function Dialog() {
    useControllable({ defaultValue: false, propNames: { value: 'isOpen' } })
    // @ts-expect-error: no such prop
    useControllable({ defaultValue: false, propNames: { onValueChange: 'onOpenChange' } })
  }
})

it('takes options for some keys where those for all are wanted', () => {
  return (options: ControllableOptions<State, 'page'>): ControllableOptions<State> => options
})
