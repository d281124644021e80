// @vitest-environment jsdom
import { screen } from '@testing-library/react'
import { createStore, type Store } from 'everycase'
import { memo, Suspense, useEffect, useLayoutEffect, type ReactNode } from 'react'
import { expect, it, vi } from 'vitest'
import {
  Activity,
  Boundary,
  createGate,
  describeInBothModes,
  outsideReact,
  Show,
  shown,
  takeCaughtError,
  typeAt,
} from '../support/rendering.js'
import {
  createApp,
  initialState,
  inTransition,
  itWithTransitions,
  reducer,
  settle,
  type Action,
  type State,
} from './support.js'

const storeAt = (count: number) => createStore(reducer, { ...initialState, count })

describeInBothModes('the Provider of a transition context', (mode) => {
  it('has a store of its own, which starts from its initialState', async () => {
    const { Provider, Field, useDispatch } = createApp(mode)
    function Writer() {
      const dispatch = useDispatch()
      useEffect(() => dispatch({ type: 'write', text: 'inner' }), [dispatch])
      return null
    }
    mode.render(
      <Provider>
        <Field name="count" />
        <Field name="text" />
        <Provider initialState={{ ...initialState, count: 5 }}>
          <Field name="count" label="inner count" />
          <Field name="text" label="inner text" />
          <Writer />
        </Provider>
      </Provider>,
    )
    expect(['count', 'text', 'inner count', 'inner text'].map(shown)).toEqual([
      '1',
      '',
      '5',
      'inner',
    ])
  })

  it('follows a new store without remounting the children, and ignores the old one', async () => {
    const { Provider, Field } = createApp(mode)
    const [first, second] = [storeAt(10), storeAt(20)]
    function Writer({ store }: { store: Store<State, Action> }) {
      useLayoutEffect(() => {
        if (store === first) return
        second.dispatch({ type: 'add', by: 1 })
        first.dispatch({ type: 'add', by: 1 })
      }, [store])
      return null
    }
    const app = (store: Store<State, Action>) => (
      <Provider store={store}>
        <Field name="count" />
        <Writer store={store} />
      </Provider>
    )
    const view = mode.render(app(first))
    const output = screen.getByRole('status')
    await settle(() => first.dispatch({ type: 'double' }))
    view.rerender(app(second))
    expect(shown('count')).toBe('21')
    await settle(() => second.dispatch({ type: 'double' }))
    expect(shown('count')).toBe('42')
    expect(screen.getByRole('status')).toBe(output)
  })

  itWithTransitions('drops the waiting transition of a store that it leaves', async () => {
    const { Provider, useSelector, pages } = createApp(mode)
    const [first, second] = [storeAt(10), storeAt(20)]
    const Page = () => <Show label="page" value={pages.read(useSelector().tab)} />
    const app = (store: Store<State, Action>) => (
      <Provider store={store}>
        <Suspense fallback={null}>
          <Page />
        </Suspense>
      </Provider>
    )
    const view = mode.render(app(first))
    await settle(() => inTransition(() => first.dispatch({ type: 'open', tab: 'slow' })))
    await settle(() => view.rerender(app(second)))
    await settle(() => second.dispatch({ type: 'open', tab: 'about' }))
    await settle(() => pages.load('slow'))
    expect(shown('page')).toBe('about')
  })

  it.each([false, true])('lets go of a store that is passed in (suspended: %s)', async (waits) => {
    const { Provider, Field } = createApp(mode)
    const gate = createGate()
    const store = storeAt(0)
    const listeners = new Set<unknown>()
    const watched: typeof store = {
      ...store,
      onAction(listener) {
        listeners.add(listener)
        return () => listeners.delete(listener)
      },
    }
    const app = (children?: ReactNode) => (
      <Suspense fallback={null}>
        <Provider store={watched}>
          <Field name="count" />
          {children}
        </Provider>
      </Suspense>
    )
    const view = mode.render(app())
    await settle(() => view.rerender(app(waits && <gate.Wait />)))
    expect(listeners.size).toBe(1)
    await settle(view.unmount)
    expect(listeners.size).toBe(0)
  })

  it('hears an action while a fallback hides it', async () => {
    const { Provider, useSelector, pages } = createApp(mode)
    const store = storeAt(0)
    const Page = () => <Show label="page" value={pages.read(useSelector().tab)} />
    mode.render(
      <Suspense fallback={null}>
        <Provider store={store}>
          <Page />
        </Provider>
      </Suspense>,
    )
    await settle(() => store.dispatch({ type: 'open', tab: 'slow' }))
    await settle(() => store.dispatch({ type: 'open', tab: 'about' }))
    expect(shown('page')).toBe('about')
  })

  it.skipIf(!Activity)('shows what happened while an Activity hid it', async () => {
    const { Provider, Field } = createApp(mode)
    const store = storeAt(1)
    const app = (visibility: 'visible' | 'hidden') => (
      <Activity mode={visibility}>
        <Provider store={store}>
          <Field name="count" />
        </Provider>
      </Activity>
    )
    const view = mode.render(app('hidden'))
    for (const expected of ['3', '7']) {
      await settle(() => view.rerender(app('hidden')))
      await settle(() => inTransition(() => store.dispatch({ type: 'double' })))
      await settle(() => store.dispatch({ type: 'add', by: 1 }))
      await settle(() => view.rerender(app('visible')))
      expect(shown('count')).toBe(expected)
    }
  })

  it('is named when a hook is used outside it', () => {
    const { Field } = createApp(mode, { name: 'Tabs' })
    mode.render(
      <Boundary>
        <Field name="count" />
      </Boundary>,
    )
    expect(takeCaughtError()).toContain('Wrap the component in <Tabs.Provider>')
  })
})

describeInBothModes('the useSelector of a transition context', (mode) => {
  it('compares shallowly, or with the given isEqual', async () => {
    const app = createApp(mode)
    const seen = new Set<unknown>()
    function Reader() {
      seen.add(app.useSelector(({ count }) => [count]))
      seen.add(
        app.useSelector(
          ({ text }) => text,
          (a, b) => a.trim() === b.trim(),
        ),
      )
      return null
    }
    const view = app.mount(<Reader />)
    const before = [...seen]
    await app.urgently({ type: 'write', text: ' ' })
    view.show(<Reader />)
    expect([...seen]).toEqual(before)
    await app.urgently({ type: 'write', text: 'a' })
    expect([...seen]).toEqual([...before, 'a'])
  })

  it('does not rerun a stable selector when only the parent renders', async () => {
    const app = createApp(mode)
    const selectCount = vi.fn((state: State) => state.count)
    const Reader = () => <Show label="stable" value={app.useSelector(selectCount)} />
    const view = app.mount(<Reader />)
    await app.urgently({ type: 'write', text: 'a' })
    selectCount.mockClear()
    view.show(<Reader />)
    expect(selectCount).not.toHaveBeenCalled()
  })

  it("passes a selector's error to the nearest boundary", async () => {
    const app = createApp(mode)
    function Fragile() {
      app.useSelector(({ count }) => {
        if (count > 1) throw new Error('too large')
      })
      return null
    }
    app.mount(
      <Boundary>
        <Fragile />
      </Boundary>,
    )
    await app.urgently({ type: 'double' })
    expect(takeCaughtError()).toBe('too large')
  })

  it('stops running its selector on unmount, also behind a fallback', async () => {
    const app = createApp(mode)
    const gate = createGate()
    const selectCount = vi.fn((state: State) => state.count)
    const Reader = () => <Show label="gone" value={app.useSelector(selectCount)} />
    const boundary = (children?: ReactNode) => (
      <Suspense fallback={null}>
        <Reader />
        {children}
      </Suspense>
    )
    const view = app.mount(boundary())
    await settle(() => view.show(boundary(<gate.Wait />)))
    await settle(() => view.show())
    selectCount.mockClear()
    await app.urgently({ type: 'double' })
    expect(selectCount).not.toHaveBeenCalled()
  })

  it('does not render a row that is removed outside an event', async () => {
    const app = createApp(mode)
    const Row = memo(function Row() {
      return <Show label="row" value={app.useSelector((state) => state.todos[0]!.text)} />
    })
    const List = () => <>{app.useSelector((state) => state.todos.length > 0) && <Row />}</>
    app.mount(<List />)
    await app.urgently({ type: 'add_todo', text: 'milk' })
    await outsideReact(() => app.store().dispatch({ type: 'remove_first_todo' }))
    await outsideReact(() => vi.waitFor(() => expect(shown('todos')).toBe(''), 10_000))
    expect(shown('row')).toBeUndefined()
  })

  itWithTransitions('keeps the caret of a bound input while a transition waits', async () => {
    const app = createApp(mode)
    function Editor() {
      const dispatch = app.useDispatch()
      return (
        <input
          aria-label="Text"
          value={app.useSelector((state) => state.text)}
          onChange={(event) => dispatch({ type: 'write', text: event.target.value })}
        />
      )
    }
    app.mount(<Editor />)
    await app.urgently({ type: 'write', text: 'ac' })
    await app.begin()
    const input = await typeAt(1, 'Text', 'b')
    expect([input.value, input.selectionStart, shown('page')]).toEqual(['abc', 2, 'home'])
  })
})

describeInBothModes('a transition context while hydrating', (mode) => {
  const createLoading = () =>
    createApp(mode, {
      setup(store) {
        store.replaceState({ ...initialState, count: 42 })
        return {}
      },
    })

  it("keeps the server's markup, then shows what setup loaded", () => {
    const { Provider, Field } = createLoading()
    const hydrate = mode.serve(
      <Provider initialState={{ ...initialState, count: 5 }}>
        <Field name="count" />
      </Provider>,
    )
    const fromServer = screen.getByRole('status')
    expect(shown('count')).toBe('5')
    hydrate()
    expect(screen.getByRole('status')).toBe(fromServer)
    expect(shown('count')).toBe('42')
  })

  itWithTransitions('starts from the initial state of a store that has moved on', () => {
    const { Provider, Field } = createLoading()
    const store = storeAt(1)
    store.dispatch({ type: 'double' })
    const hydrate = mode.serve(
      <Provider store={store}>
        <Field name="count" />
      </Provider>,
    )
    expect(shown('count')).toBe('1')
    hydrate()
    expect(shown('count')).toBe('2')
  })

  itWithTransitions('keeps a boundary that hydrates after setup and after actions', async () => {
    const { Provider, Field, useStoreApi } = createLoading()
    const gate = createGate()
    let store: Store<State, Action>
    function Outside() {
      store = useStoreApi()
      return <Field name="count" />
    }
    const app = (Wait: () => null) => (
      <Provider>
        <Outside />
        <Suspense fallback="loading">
          <Wait />
          <Field name="count" label="late" />
        </Suspense>
      </Provider>
    )
    const hydrate = mode.serve(app(() => null))
    const fromServer = screen.getByRole('status', { name: 'late' })
    await settle(() => hydrate(app(gate.Wait)))
    expect(['count', 'late'].map(shown)).toEqual(['42', '1'])
    await settle(() => store.dispatch({ type: 'add', by: 1 }))
    expect(['count', 'late'].map(shown)).toEqual(['43', '1'])
    await settle(gate.open)
    expect(['count', 'late'].map(shown)).toEqual(['43', '43'])
    expect(screen.getByRole('status', { name: 'late' })).toBe(fromServer)
  })

  itWithTransitions(
    'ends on one state if a transition starts before a boundary hydrates',
    async () => {
      const { Provider, Field } = createLoading()
      const gate = createGate()
      const store = storeAt(1)
      const app = (Wait: () => null) => (
        <Provider store={store}>
          <Field name="count" />
          <Suspense fallback="loading">
            <Wait />
            <Field name="count" label="late" />
          </Suspense>
        </Provider>
      )
      const hydrate = mode.serve(app(() => null))
      await settle(() => hydrate(app(gate.Wait)))
      await settle(() => inTransition(() => store.dispatch({ type: 'double' })))
      expect(shown('late')).toBe('1')
      await settle(gate.open)
      expect(['count', 'late'].map(shown)).toEqual(['2', '2'])
    },
  )
})
