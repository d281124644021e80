// @vitest-environment jsdom
import { act } from '@testing-library/react'
import { at, createStore, derive, type Readable } from 'everycase'
import { useStore } from 'everycase/react'
import { expect, it, vi } from 'vitest'
import { cases, initialState, type Action, type State } from '../support/counter.js'
import { describeInBothModes, Show, shown } from '../support/rendering.js'

const createCounter = () => createStore<State, Action>(cases, initialState)

describeInBothModes('a stable selector in useStore', ({ render }) => {
  const sources: [string, (store: Readable<State>) => Readable<State>][] = [
    ['a store', (store) => store],
    [
      'a path',
      (store) =>
        at(
          derive(store, (state) => ({ state })),
          'state',
        ),
    ],
    ['a derived value', (store) => derive(store, (state) => ({ ...state }))],
  ]

  it.each(sources)('runs once for a change of %s, however often its parent renders', (_, from) => {
    const [store, other] = [createCounter(), createCounter()]
    const source = from(store)
    const selectCount = vi.fn((state: State) => [state.count])
    function Reader() {
      useStore(other, (state) => state.text)
      return <Show label="Count" value={useStore(source, selectCount)} />
    }
    const view = render(<Reader />)

    const actions: Action[] = [{ type: 'write', text: 'unrelated' }, { type: 'increment' }]
    for (const action of actions) {
      selectCount.mockClear()
      act(() => store.dispatch(action))
      act(() => other.dispatch(action))
      for (let renders = 0; renders < 10; renders++) view.rerender(<Reader />)
      expect(selectCount).toHaveBeenCalledTimes(1)
    }
    expect(shown('Count')).toBe('1')
  })

  it('tells 0 from -0, and knows NaN again', () => {
    const box = createStore<number, never>({}, 0)
    const invert = vi.fn((number: number) => 1 / number)
    const Reader = () => <Show label="Inverse" value={useStore(box, invert)} />
    const view = render(<Reader />)
    act(() => box.replaceState(-0))
    expect(shown('Inverse')).toBe('-Infinity')
    act(() => box.replaceState(NaN))
    invert.mockClear()
    view.rerender(<Reader />)
    expect(invert).not.toHaveBeenCalled()
  })
})
