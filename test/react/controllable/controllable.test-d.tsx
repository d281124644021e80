import type { Cases } from 'everycase'
import { controllable, type ChangeDetails, type ControlProps } from 'everycase/react'
import type { Dispatch, ReactElement, SetStateAction } from 'react'
import { expectTypeOf, it } from 'vitest'

type State = { page: number; pageSize: 20 | 50; anchor: string | null }
type Action = { type: 'next' } | { type: 'apply'; pageSize: State['pageSize'] }
type Props = ControlProps<State, Action, 'page' | 'pageSize'>

declare const cases: Cases<State, Action>
declare const reducer: (state: State, action: Action) => State
declare const initialState: State
declare function Pagination(props: Props): ReactElement

it('has three props for each key, and by default for all keys', () => {
  expectTypeOf<keyof Props>().toEqualTypeOf<
    'page' | 'defaultPage' | 'onPageChange' | 'pageSize' | 'defaultPageSize' | 'onPageSizeChange'
  >()
  expectTypeOf<Exclude<keyof ControlProps<State, Action>, keyof Props>>().toEqualTypeOf<
    'anchor' | 'defaultAnchor' | 'onAnchorChange'
  >()
  expectTypeOf<ControlProps<State, Action>['anchor']>().toEqualTypeOf<string | null | undefined>()
})

it('types a handler with no annotation', () => {
  return (
    <Pagination
      onPageSizeChange={(pageSize, details) => {
        expectTypeOf(pageSize).toEqualTypeOf<20 | 50>()
        expectTypeOf(details).toEqualTypeOf<ChangeDetails<State, Action>>()
        expectTypeOf(details).toEqualTypeOf<{ action: Action; state: State }>()
      }}
    />
  )
})

it('takes the setter of useState as a handler, and undefined for any prop', () => {
  return (page: number, setPage: Dispatch<SetStateAction<number>>) => [
    <Pagination defaultPageSize={50} page={page} onPageChange={setPage} />,
    <Pagination page={undefined} defaultPage={undefined} onPageChange={undefined} />,
  ]
})

it('refuses a prop of the wrong type, or for a private key', () => {
  return [
    // @ts-expect-error: a page is a number
    <Pagination page="1" />,
    // @ts-expect-error: a page is never null
    <Pagination page={null} />,
    // @ts-expect-error: no such size
    <Pagination defaultPageSize={30} />,
    // @ts-expect-error: the handler cannot take a number
    <Pagination onPageChange={(page: string) => page} />,
    // @ts-expect-error: `anchor` is private
    <Pagination anchor="top" />,
  ]
})

it('infers State and Action from an annotated reducer or map, unwidened by the initial state', () => {
  type Hook = (props: ControlProps<State, Action>) => [State, (action: Action) => void]
  expectTypeOf(controllable(cases, { page: 1, pageSize: 20, anchor: null })).toEqualTypeOf<Hook>()
  expectTypeOf(controllable(reducer, { page: 1, pageSize: 20, anchor: null })).toEqualTypeOf<Hook>()
})

it('infers the props from `keys`', () => {
  const usePager = controllable(cases, initialState, { keys: ['page', 'pageSize'] })
  expectTypeOf(usePager).parameter(0).toEqualTypeOf<Props>()
  // @ts-expect-error: no such key
  controllable(cases, initialState, { keys: ['size'] })
  // @ts-expect-error: no such key
  controllable<State, Action>(cases, initialState, { keys: ['size'] })
})

it('takes the props of a component that exposes fewer keys, and has props of its own', () => {
  const usePager = controllable<State, Action>(cases, initialState, { name: 'Pagination' })
  return function Pager(props: Props & { total: number }) {
    const [state, dispatch] = usePager(props)
    expectTypeOf(state).toEqualTypeOf<State>()
    dispatch({ type: 'apply', pageSize: 50 })
    // @ts-expect-error: an unknown type
    dispatch({ type: 'previous' })
    // @ts-expect-error: a missing field
    dispatch({ type: 'apply' })
  }
})

it('takes an interface with an optional key as its state', () => {
  interface Note {
    text?: string
  }
  const useNote = controllable<Note, never>((note) => note, {}, { keys: ['text'] })
  expectTypeOf(useNote).returns.toEqualTypeOf<[Note, (action: never) => void]>()
  expectTypeOf<keyof ControlProps<Note, never>>().toEqualTypeOf<
    'text' | 'defaultText' | 'onTextChange'
  >()
})

it('types cases with no annotation, even one named apply', () => {
  controllable<State, Action>(
    {
      next: (state) => ({ ...state, page: state.page + 1 }),
      apply(state, action) {
        expectTypeOf(state).toEqualTypeOf<State>()
        expectTypeOf(action).toEqualTypeOf<{ type: 'apply'; pageSize: 20 | 50 }>()
        return state
      },
    },
    initialState,
  )
})

it('refuses a faulty reducer or initial state', () => {
  // @ts-expect-error: `apply` has no case
  controllable<State, Action>({ next: (state) => state }, initialState)
  // @ts-expect-error: `previous` is no action
  controllable<State, Action>({ ...cases, previous: () => initialState }, initialState)
  // @ts-expect-error: the result lacks keys
  controllable<State, Action>({ ...cases, next: () => ({ page: 1 }) }, initialState)
  // @ts-expect-error: the initial state lacks keys
  controllable<State, Action>(cases, { page: 1 })
  // @ts-expect-error: a number has no keys to control
  controllable<number, Action>((count: number) => count, 0)
})
