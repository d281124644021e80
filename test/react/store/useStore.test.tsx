// @vitest-environment jsdom
import { act, screen } from '@testing-library/react'
import { at, batch, createStore, derive, type Middleware, type Readable } from 'everycase'
import {
  createCollection,
  itemAt,
  removeItem,
  setItem,
  type Collection,
} from 'everycase/collection'
import { useStore } from 'everycase/react'
import { memo, Suspense, useEffect, useLayoutEffect, useState } from 'react'
import { unstable_batchedUpdates } from 'react-dom'
import { expect, it, vi } from 'vitest'
import { cases, initialState, type Action, type State } from '../support/counter.js'
import { reactMajor } from '../support/environment.js'
import {
  Boundary,
  click,
  createGate,
  describeInBothModes,
  outsideReact,
  Show,
  shown,
  startTransition,
  takeCaughtError,
  typeAt,
} from '../support/rendering.js'

const createCounter = (count = 0) => createStore<State, Action>(cases, { ...initialState, count })
const createBox = <T,>(value: T) => createStore<T, never>((state) => state, value)

function Value({ source }: { source: Readable<unknown> }) {
  return <Show label="Value" value={useStore(source)} />
}

function countListeners<T>(source: Readable<T>) {
  const counted = {
    ...source,
    listeners: 0,
    subscribe(listener: (state: T, previous: T) => void) {
      counted.listeners++
      const unsubscribe = source.subscribe(listener)
      return () => {
        counted.listeners--
        unsubscribe()
      }
    },
  }
  return counted
}

describeInBothModes('useStore', ({ render }) => {
  /** Mounts a component that calls `useValue`, and records what each later render gets. */
  function watch<T>(useValue: () => T) {
    const results: T[] = []
    function Probe() {
      results.push(useValue())
      return null
    }
    const view = render(<Probe />)
    return { first: results.splice(0).pop(), later: results, again: () => view.rerender(<Probe />) }
  }

  it('shows the state, and follows a dispatch', () => {
    const store = createCounter()
    function Counter() {
      const { count } = useStore(store)
      return <button onClick={() => store.dispatch({ type: 'increment' })}>Count {count}</button>
    }
    render(<Counter />)
    click('Count 0')
    click('Count 1')
    expect(screen.getByRole('button').textContent).toBe('Count 2')
  })

  it('follows states that are falsy', () => {
    const box = createBox<unknown>(null)
    render(<Value source={box} />)
    expect(shown('Value')).toBe('null')
    for (const value of [0, '', false, NaN, null]) {
      act(() => box.replaceState(value))
      expect(shown('Value')).toBe(String(value))
    }
  })

  it('returns an empty object or a function as it is', () => {
    for (const value of [{}, () => 1]) {
      const box = createBox(value)
      expect(watch(() => useStore(box)).first).toBe(value)
    }
  })

  it('renders again only when the selection changes', () => {
    const store = createCounter()
    const { later } = watch(() => useStore(store, (state) => state.count))
    act(() => store.dispatch({ type: 'write', text: 'a' }))
    expect(later).toEqual([])
    act(() => store.dispatch({ type: 'increment' }))
    expect(later.at(-1)).toBe(1)
  })

  it('does not render again while an inline selector builds an equal object', () => {
    const store = createCounter()
    const { later } = watch(() => useStore(store, ({ count }) => ({ count })))
    act(() => store.dispatch({ type: 'write', text: 'a' }))
    expect(later).toEqual([])
    act(() => store.dispatch({ type: 'increment' }))
    expect(later.at(-1)).toEqual({ count: 1 })
  })

  it('keeps the identity of an equal result from one render to the next', () => {
    const store = createCounter()
    const { first, later, again } = watch(() => useStore(store, ({ count }) => [count]))
    again()
    expect(later.at(-1)).toBe(first)
  })

  it('never loops on a selector whose results are never equal', () => {
    const store = createCounter()
    const { later } = watch(() => useStore(store, ({ count }) => ({ nested: { count } })))
    expect(later).toEqual([])
    act(() => store.dispatch({ type: 'increment' }))
    expect(later.at(-1)).toEqual({ nested: { count: 1 } })
    expect(later.length).toBeLessThanOrEqual(2)
  })

  it('compares with the given isEqual, which sees only selections', () => {
    const store = createCounter()
    const isClose = vi.fn((a: number, b: number) => Math.abs(a - b) < 2)
    const { later } = watch(() => useStore(store, (state) => state.count, isClose))
    act(() => store.dispatch({ type: 'increment' }))
    expect(later).toEqual([])
    act(() => store.dispatch({ type: 'increment' }))
    expect(later.at(-1)).toBe(2)
    expect(isClose.mock.calls.flat().filter((value) => typeof value !== 'number')).toEqual([])
  })

  it('follows a new isEqual', () => {
    const box = createBox(1)
    let isEqual: (a: number, b: number) => boolean = () => true
    const { later, again } = watch(() => useStore(box, undefined, isEqual))
    act(() => box.replaceState(2))
    isEqual = Object.is
    again()
    expect(later.at(-1)).toBe(2)
  })

  it('does not rerun a stable selector when only the parent renders', () => {
    const store = createCounter()
    const selectCount = vi.fn((state: State) => state.count)
    const { again } = watch(() => useStore(store, selectCount))
    selectCount.mockClear()
    again()
    expect(selectCount).not.toHaveBeenCalled()
  })

  it('follows a new selector', () => {
    const store = createCounter(7)
    function Field({ name }: { name: keyof State }) {
      return <Show label="Field" value={useStore(store, (state) => state[name])} />
    }
    const view = render(<Field name="text" />)
    view.rerender(<Field name="count" />)
    expect(shown('Field')).toBe('7')
    act(() => store.dispatch({ type: 'increment' }))
    expect(shown('Field')).toBe('8')
  })

  it('follows a new source, and lets go of the old one', () => {
    const box = createBox('second')
    const [first, second] = [countListeners(createBox('first')), countListeners(box)]
    const view = render(<Value source={first} />)
    view.rerender(<Value source={second} />)
    expect(shown('Value')).toBe('second')
    act(() => box.replaceState('changed'))
    expect(shown('Value')).toBe('changed')
    expect([first.listeners, second.listeners]).toEqual([0, 1])
  })

  it('unsubscribes on unmount', () => {
    const source = countListeners(createBox(1))
    const view = render(<Value source={source} />)
    expect(source.listeners).toBe(1)
    act(() => void view.unmount())
    expect(source.listeners).toBe(0)
  })

  it('does not subscribe again when an inline selector is replaced', () => {
    const store = createCounter()
    const source = { ...store, subscribe: vi.fn(store.subscribe) }
    const { again } = watch(() => useStore(source, (state) => state.count))
    source.subscribe.mockClear()
    again()
    expect(source.subscribe).not.toHaveBeenCalled()
  })

  it('sees a change made between its render and its subscription', () => {
    const box = createBox('early')
    function Writer() {
      useLayoutEffect(() => box.replaceState('late'), [])
      return <Value source={box} />
    }
    render(<Writer />)
    expect(shown('Value')).toBe('late')
  })

  it('shows no step of a batch but the last, also outside an event', async () => {
    const store = createCounter()
    const { later } = watch(() => useStore(store).count)
    await outsideReact(() =>
      batch(() => {
        store.dispatch({ type: 'increment' })
        store.dispatch({ type: 'increment' })
      }),
    )
    expect(new Set(later)).toEqual(new Set([2]))
  })

  it("passes a selector's error to the nearest boundary", () => {
    const box = createBox(1)
    function Fragile() {
      const value = useStore(box, (number) => {
        if (number > 1) throw new Error('too large')
        return number
      })
      return <Show label="Value" value={value} />
    }
    render(
      <Boundary>
        <Fragile />
      </Boundary>,
    )
    act(() => box.replaceState(2))
    expect(takeCaughtError()).toBe('too large')
  })

  it('keeps the caret where it is while typing in a bound input', async () => {
    const store = createStore<State, Action>(cases, { count: 0, text: 'ac' })
    function Editor() {
      return (
        <input
          aria-label="Text"
          value={useStore(at(store, 'text'))}
          onChange={(event) => store.dispatch({ type: 'write', text: event.target.value })}
        />
      )
    }
    render(<Editor />)
    const input = await typeAt(1, 'Text', 'b')
    expect([store.getState().text, input.value, input.selectionStart]).toEqual(['abc', 'abc', 2])
  })

  it.skipIf(reactMajor < 18)('keeps to the old selector while a transition waits', async () => {
    const store = createCounter()
    const gate = createGate()
    function Field() {
      const [name, setName] = useState<keyof State>('count')
      return (
        <>
          <button onClick={() => startTransition(() => setName('text'))}>Switch</button>
          <Show label="Field" value={useStore(store, (state) => state[name])} />
          {name === 'text' && <gate.Wait />}
        </>
      )
    }
    render(
      <Suspense fallback={null}>
        <Field />
      </Suspense>,
    )
    await act(async () => click('Switch'))
    await act(async () => store.dispatch({ type: 'increment' }))
    await act(async () => store.dispatch({ type: 'write', text: 'new' }))
    expect(shown('Field')).toBe('1')
    await act(gate.open)
    expect(shown('Field')).toBe('new')
  })

  it('follows a path made in render, and no other branch', () => {
    const store = createCounter()
    const { first, later } = watch(() => useStore(at(store, 'count')))
    act(() => store.dispatch({ type: 'write', text: 'a' }))
    expect([first, later]).toEqual([0, []])
    act(() => store.dispatch({ type: 'increment' }))
    act(() => store.dispatch({ type: 'increment' }))
    expect(later.at(-1)).toBe(2)
  })

  it('follows a path whose key changes, to a missing step and back', () => {
    const box = createBox(['a', 'b'])
    const view = render(<Value source={at(box, 0)} />)
    view.rerender(<Value source={at(box, 2)} />)
    expect(shown('Value')).toBe('undefined')
    act(() => box.replaceState(['a', 'b', 'c']))
    expect(shown('Value')).toBe('c')
  })

  it("does not run a path's selector when another branch changes", () => {
    const store = createCounter()
    const double = vi.fn((count: number) => count * 2)
    watch(() => useStore(at(store, 'count'), double))
    double.mockClear()
    act(() => store.dispatch({ type: 'write', text: 'a' }))
    expect(double).not.toHaveBeenCalled()
  })

  it('computes a derived value once per change, however many show it', () => {
    const [price, quantity] = [createBox(2), createBox(3)]
    const multiply = vi.fn((a: number, b: number) => a * b)
    const total = derive([price, quantity], multiply)
    const readers = [watch(() => useStore(total)), watch(() => useStore(total))]
    multiply.mockClear()
    act(() => price.replaceState(5))
    expect(readers.map(({ later }) => later.at(-1))).toEqual([15, 15])
    expect(multiply).toHaveBeenCalledTimes(1)
  })

  it('never loops on a derived value made in render', () => {
    const box = createBox(1)
    const { later } = watch(() => useStore(derive(box, (number) => ({ nested: { number } }))))
    act(() => box.replaceState(2))
    expect(later.at(-1)).toEqual({ nested: { number: 2 } })
  })

  it('never shows a store and a value derived from it out of step', async () => {
    const box = createBox(1)
    const double = derive(box, (number) => number * 2)
    const { later } = watch(() => `${useStore(box)} ${useStore(double)}`)
    await outsideReact(() => box.replaceState(2))
    expect(new Set(later)).toEqual(new Set(['2 4']))
  })
})

describeInBothModes('useStore in the rows of a list', ({ render }) => {
  type Todo = { id: string; text: string }
  type Todos = Collection<Todo>
  type TodoAction = { type: 'set'; todo: Todo } | { type: 'remove'; id: string }

  function renderList(
    useText: (store: Readable<Todos>, id: string) => string | undefined,
    middleware: Middleware<Todos, TodoAction>[] = [],
  ) {
    const store = createStore<Todos, TodoAction>(
      {
        set: (todos, { todo }) => setItem(todos, todo),
        remove: (todos, { id }) => removeItem(todos, id),
      },
      createCollection(['a', 'b', 'c'].map((id) => ({ id, text: id }))),
      { middleware },
    )
    const rendered = new Set<string>()
    const Row = memo(function Row({ id }: { id: string }) {
      rendered.add(id)
      return (
        <li>
          <button onClick={() => store.dispatch({ type: 'remove', id })}>
            {useText(store, id)}
          </button>
        </li>
      )
    })
    function List() {
      return (
        <ul>
          {useStore(at(store, 'ids')).map((id) => (
            <Row key={id} id={id} />
          ))}
        </ul>
      )
    }
    render(<List />)
    rendered.clear()
    return { store, rendered }
  }

  const rows = () => screen.getAllByRole('listitem').map((row) => row.textContent)
  const useItemText = (store: Readable<Todos>, id: string) => useStore(itemAt(store, id))?.text
  const useTextOrThrow = (store: Readable<Todos>, id: string) =>
    useStore(itemAt(store, id), (todo) => todo!.text)

  it('renders only the row whose item changed', () => {
    const { store, rendered } = renderList(useItemText)
    act(() => store.dispatch({ type: 'set', todo: { id: 'b', text: 'new' } }))
    expect(rows()).toEqual(['a', 'new', 'c'])
    expect([...rendered]).toEqual(['b'])
  })

  it('keeps a row up to date that was added outside an event', async () => {
    const { store } = renderList(useItemText)
    await outsideReact(() => store.dispatch({ type: 'set', todo: { id: 'd', text: 'd' } }))
    await act(async () => store.dispatch({ type: 'set', todo: { id: 'd', text: 'new' } }))
    expect(rows()).toEqual(['a', 'b', 'c', 'new'])
  })

  it('does not crash when the selector of a removed row throws', () => {
    renderList(useTextOrThrow)
    click('b')
    expect(rows()).toEqual(['a', 'c'])
  })

  it('does not crash when an item is removed outside an event', async () => {
    const { store } = renderList(useItemText)
    await outsideReact(() => store.dispatch({ type: 'remove', id: 'b' }))
    expect(rows()).toEqual(['a', 'c'])
  })

  // Outside its events, React 17 renders each subscriber at once, so a row before its list.
  it.skipIf(reactMajor < 18)('does not render a row that is removed outside an event', async () => {
    const { store, rendered } = renderList(useTextOrThrow)
    await outsideReact(() => store.dispatch({ type: 'remove', id: 'b' }))
    expect([rows(), [...rendered]]).toEqual([['a', 'c'], []])
  })

  it('does not render such a row on any React, given a middleware that batches', async () => {
    const { store, rendered } = renderList(useTextOrThrow, [
      () => (next) => (action) => unstable_batchedUpdates(next, action),
    ])
    await outsideReact(() => store.dispatch({ type: 'remove', id: 'b' }))
    expect([rows(), [...rendered]]).toEqual([['a', 'c'], []])
  })
})

describeInBothModes('useStore while hydrating', ({ serve }) => {
  const readers: [string, (store: Readable<State>) => number][] = [
    [
      'a store',
      function useWhole(store) {
        return useStore(store).count
      },
    ],
    [
      'a selector',
      function useSelected(store) {
        return useStore(store, ({ count }) => [{ count }])[0]!.count
      },
    ],
    [
      'a path',
      function usePath(store) {
        return useStore(at(store, 'count'))
      },
    ],
    [
      'a derived value',
      function useDerived(store) {
        return useStore(derive(store, (state) => state.count))
      },
    ],
  ]

  it.skipIf(reactMajor < 18).each(readers)(
    'starts %s from the initial state, so that an early change is no mismatch',
    (_, useCount) => {
      const store = createCounter()
      const committed = new Set<number>()
      function Count() {
        const count = useCount(store)
        useEffect(() => void committed.add(count))
        return <Show label="Count" value={count} />
      }
      const hydrate = serve(<Count />)
      const fromServer = screen.getByRole('status')
      store.dispatch({ type: 'increment' })
      hydrate()
      expect([...committed]).toEqual([0, 1])
      expect(screen.getByRole('status')).toBe(fromServer)
      expect(shown('Count')).toBe('1')
    },
  )

  it("takes over the server's markup", () => {
    const box = createBox('served')
    serve(<Value source={box} />)()
    act(() => box.replaceState('live'))
    expect(shown('Value')).toBe('live')
  })
})
