// @vitest-environment jsdom
import { act, cleanup, renderHook } from '@testing-library/react'
import { combineCases } from 'everycase'
import { controllable, createStoreContext } from 'everycase/react'
import { afterEach, expect, it, vi } from 'vitest'

const cases = combineCases({
  page: { next: (page) => page + 1, reset: () => 1 },
  query: { search: (_, { query }) => query, reset: () => '' },
})

afterEach(cleanup)

it('in a store context, an action renders only the readers of its slices', () => {
  const { Provider, useSelector, useDispatch } = createStoreContext(cases, { page: 3, query: 'a' })
  const pages = []
  const { result } = renderHook(
    () => {
      pages.push(useSelector((state) => state.page))
      return useDispatch()
    },
    { wrapper: Provider },
  )
  act(() => result.current({ type: 'search', query: 'b' }))
  act(() => result.current({ type: 'reset' }))
  expect(pages).toEqual([3, 1])
})

it('in a controllable component, a shared type reports to the parent of a controlled slice', () => {
  const usePager = controllable(cases, { page: 3, query: '' })
  const onQueryChange = vi.fn()
  const { result } = renderHook(() => usePager({ query: 'a', onQueryChange }))
  act(() => result.current[1]({ type: 'reset' }))
  expect(result.current[0]).toEqual({ page: 1, query: 'a' })
  expect(onQueryChange.mock.calls.map(([query]) => query)).toEqual([''])
})
