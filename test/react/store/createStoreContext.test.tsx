// @vitest-environment jsdom
import { act, screen } from '@testing-library/react'
import { createStore, type Middleware, type Store } from 'everycase'
import { createStoreContext, useStore } from 'everycase/react'
import { Suspense, useEffect, useLayoutEffect, type ReactNode } from 'react'
import { expect, it, vi } from 'vitest'
import { cases, initialState, type Action, type State } from '../support/counter.js'
import { reactMajor, takeErrors } from '../support/environment.js'
import {
  Activity,
  Boundary,
  click,
  createGate,
  describeInBothModes,
  Show,
  shown,
  takeCaughtError,
} from '../support/rendering.js'

type Options = Parameters<typeof createStoreContext<State, Action>>[2]

function createCounter(options?: Options) {
  const Counter = createStoreContext<State, Action>(cases, initialState, options)
  function Count({ label = 'Count' }) {
    const dispatch = Counter.useDispatch()
    return (
      <>
        <Show label={label} value={Counter.useSelector((state) => state.count)} />
        <button onClick={() => dispatch({ type: 'increment' })}>Add to {label}</button>
      </>
    )
  }
  return { ...Counter, Count }
}

const storeAt = (count: number) => createStore<State, Action>(cases, { ...initialState, count })

describeInBothModes('createStoreContext', ({ render, isStrict }) => {
  it('gives each Provider a store of its own', () => {
    const { Provider, Count } = createCounter()
    render(
      <>
        <Provider>
          <Count label="Left" />
        </Provider>
        <Provider>
          <Count label="Right" />
        </Provider>
      </>,
    )
    click('Add to Left')
    expect([shown('Left'), shown('Right')]).toEqual(['1', '0'])
  })

  it('reads from the nearest Provider', () => {
    const { Provider, Count } = createCounter()
    render(
      <Provider>
        <Count label="Outer" />
        <Provider>
          <Count label="Inner" />
        </Provider>
      </Provider>,
    )
    click('Add to Inner')
    expect([shown('Outer'), shown('Inner')]).toEqual(['0', '1'])
  })

  it('reads the initialState prop once', () => {
    const { Provider, Count } = createCounter()
    const app = (count: number) => (
      <Provider initialState={{ count, text: '' }}>
        <Count />
      </Provider>
    )
    const view = render(app(5))
    click('Add to Count')
    view.rerender(app(50))
    expect(shown('Count')).toBe('6')
  })

  it('takes null as an initial state', () => {
    const User = createStoreContext<string | null, never>((name) => name, 'Ada')
    const Name = () => <Show label="Name" value={User.useSelector()} />
    render(
      <User.Provider initialState={null}>
        <Name />
      </User.Provider>,
    )
    expect(shown('Name')).toBe('null')
  })

  it('starts afresh under a new key', () => {
    const { Provider, Count } = createCounter()
    const view = render(
      <Provider key="a">
        <Count />
      </Provider>,
    )
    click('Add to Count')
    view.rerender(
      <Provider key="b">
        <Count />
      </Provider>,
    )
    expect(shown('Count')).toBe('0')
  })

  it('uses a store that is passed in, and follows a new one', () => {
    const { Provider, Count } = createCounter()
    const [first, second] = [storeAt(10), storeAt(20)]
    const view = render(
      <Provider store={first}>
        <Count />
      </Provider>,
    )
    click('Add to Count')
    view.rerender(
      <Provider store={second}>
        <Count />
      </Provider>,
    )
    click('Add to Count')
    expect([first.getState().count, second.getState().count]).toEqual([11, 21])
    expect(shown('Count')).toBe('21')
  })

  it('moves between a passed store and its own without remounting the children', () => {
    const { Provider, Count } = createCounter()
    const app = (store?: Store<State, Action>) => (
      <Provider store={store}>
        <Count />
      </Provider>
    )
    const view = render(app(storeAt(10)))
    const output = screen.getByRole('status')
    view.rerender(app())
    click('Add to Count')
    view.rerender(app(storeAt(20)))
    expect(shown('Count')).toBe('20')
    view.rerender(app())
    expect(shown('Count')).toBe('1')
    expect(screen.getByRole('status')).toBe(output)
  })

  it.each([
    ['its own', undefined],
    ['a passed', storeAt(0)],
  ])('does not render those who only hold %s store or its dispatch', (_, store) => {
    const { Provider, Count, useDispatch, useStoreApi } = createCounter()
    const onRender = vi.fn()
    function Holder() {
      onRender(useStoreApi().dispatch === useDispatch())
      return <Count />
    }
    const holder = <Holder />
    const view = render(<Provider store={store}>{holder}</Provider>)
    expect(onRender).toHaveBeenLastCalledWith(true)
    onRender.mockClear()
    click('Add to Count')
    view.rerender(<Provider store={store}>{holder}</Provider>)
    expect(onRender).not.toHaveBeenCalled()
  })

  it('compares selections shallowly, or with the given isEqual', () => {
    const { Provider, useSelector } = createCounter()
    const store = storeAt(0)
    const onRender = vi.fn()
    function Reader() {
      onRender(
        useSelector(({ count }) => [count]),
        useSelector(
          (state) => state.text,
          (a, b) => a.trim() === b.trim(),
        ),
      )
      return null
    }
    render(
      <Provider store={store}>
        <Reader />
      </Provider>,
    )
    onRender.mockClear()
    act(() => store.dispatch({ type: 'write', text: ' ' }))
    expect(onRender).not.toHaveBeenCalled()
    act(() => store.dispatch({ type: 'write', text: 'a' }))
    expect(onRender).toHaveBeenLastCalledWith([0], 'a')
  })

  it('leaves middleware attached to the store that the children use', () => {
    let lastApi: Parameters<Middleware<State, Action>>[0] | undefined
    const remember = vi.fn<Middleware<State, Action>>((api) => {
      lastApi = api
      return (next) => next
    })
    const { Provider, Count } = createCounter({ middleware: [remember] })
    const view = render(
      <Provider>
        <Count />
      </Provider>,
    )
    view.rerender(
      <Provider>
        <Count />
      </Provider>,
    )
    act(() => void lastApi?.dispatch({ type: 'increment' }))
    expect(shown('Count')).toBe('1')
    // Before React 19, StrictMode throws away the whole of a first render, refs included.
    expect(remember).toHaveBeenCalledTimes(isStrict && reactMajor < 19 ? 2 : 1)
  })

  it.each([true, false])('passes freeze: %s on to the store', (freeze) => {
    const state = { count: 0, text: '' }
    const { Provider } = createCounter({ freeze })
    render(<Provider initialState={state} />)
    expect(Object.isFrozen(state)).toBe(freeze)
  })

  it.each(['useSelector', 'useDispatch', 'useStoreApi', 'useAddons'] as const)(
    'names the context when %s is used outside its Provider',
    (hook) => {
      const useHook = createCounter({ name: 'Basket' })[hook]
      const Other = createCounter()
      const Orphan = () => <Show label="Result" value={useHook()} />
      render(
        <Boundary>
          <Other.Provider>
            <Orphan />
          </Other.Provider>
        </Boundary>,
      )
      expect(takeCaughtError()).toContain('Wrap the component in <Basket.Provider>')
    },
  )

  it('still explains that mistake for a context with no name', () => {
    const { Count } = createCounter()
    render(
      <Boundary>
        <Count />
      </Boundary>,
    )
    expect(takeCaughtError()).toContain('StoreContext was used outside its Provider')
  })
})

/** A context whose add-on, like the effects of its `Child`, writes to a log. */
function createLogged() {
  const log: string[] = []
  const handle = { stop: () => void log.push('stop') }
  const counter = createCounter({
    setup() {
      log.push('setup')
      return { handle }
    },
  })
  function Child() {
    useLayoutEffect(() => {
      log.push('layout effect')
      return () => void log.push('layout clean-up')
    }, [])
    useEffect(() => {
      log.push('effect')
      return () => void log.push('clean-up')
    }, [])
    return <counter.Count />
  }
  const lifecycle = () => log.filter((entry) => entry === 'setup' || entry === 'stop')
  return { ...counter, Child, handle, log, lifecycle }
}

/** Lets effects and microtasks run, so that a late or a wrong stop has had its chance. */
const settle = (work: () => unknown = () => {}) => act(async () => void (await work()))

describeInBothModes('the setup of a store context', ({ render }) => {
  it("runs once, before any child's effect", async () => {
    const { Provider, Child, log, lifecycle } = createLogged()
    const view = render(
      <Provider>
        <Child />
      </Provider>,
    )
    await settle(() =>
      view.rerender(
        <Provider>
          <Child />
        </Provider>,
      ),
    )
    expect(log.slice(0, 3)).toEqual(['setup', 'layout effect', 'effect'])
    expect(lifecycle()).toEqual(['setup'])
  })

  it("is stopped once on unmount, after the children's clean-ups", async () => {
    const { Provider, Child, log } = createLogged()
    const view = render(
      <Provider>
        <Child />
      </Provider>,
    )
    log.length = 0
    act(() => void view.unmount())
    expect(log).toEqual(['layout clean-up', 'clean-up', 'stop'])
    await settle()
    expect(log).toHaveLength(3)
  })

  it('gets the store of the children, and may change it before the first paint', () => {
    const { Provider, Count } = createCounter({
      setup(store) {
        store.dispatch({ type: 'increment' })
        return {}
      },
    })
    render(
      <Provider>
        <Count />
      </Provider>,
    )
    expect(shown('Count')).toBe('1')
  })

  it('may update a component outside the Provider, when it starts and when it stops', () => {
    const outer = storeAt(0)
    const stop = () => outer.dispatch({ type: 'increment' })
    const { Provider } = createCounter({
      setup() {
        outer.dispatch({ type: 'increment' })
        return { handle: { stop } }
      },
    })
    function App({ children }: { children?: ReactNode }) {
      return (
        <>
          <Show label="Outer" value={useStore(outer).count} />
          {children}
        </>
      )
    }
    const view = render(<App />)
    view.rerender(
      <App>
        <Provider />
      </App>,
    )
    view.rerender(<App />)
    expect(shown('Outer')).toBe('2')
  })

  it('gives its handles to useAddons, which has undefined until then', () => {
    const { Provider, useAddons, handle } = createLogged()
    const seen: unknown[] = []
    function Reader() {
      seen.push(useAddons()?.handle)
      return null
    }
    render(
      <Provider>
        <Reader />
      </Provider>,
    )
    expect(seen[0]).toBeUndefined()
    expect(seen.at(-1)).toBe(handle)
    expect(Object.isFrozen(handle)).toBe(false)
  })

  it('leaves useAddons undefined where there is none', () => {
    const { Provider, useAddons } = createCounter()
    const Reader = () => <Show label="Addons" value={useAddons()} />
    render(
      <Provider>
        <Reader />
      </Provider>,
    )
    expect(shown('Addons')).toBe('undefined')
  })

  it('never runs for a store that is passed in', async () => {
    const { Provider, useAddons, lifecycle } = createLogged()
    const Reader = () => <Show label="Addons" value={useAddons()} />
    const view = render(
      <Provider store={storeAt(0)}>
        <Reader />
      </Provider>,
    )
    expect(shown('Addons')).toBe('undefined')
    await settle(view.unmount)
    expect(lifecycle()).toEqual([])
  })

  it('runs for each Provider, and stops only the one that leaves', async () => {
    const running = new Set<number>()
    const { Provider } = createCounter({
      setup(store) {
        const { count } = store.getState()
        running.add(count)
        return { handle: { stop: () => running.delete(count) } }
      },
    })
    const app = (counts: number[]) => (
      <>
        {counts.map((count) => (
          <Provider key={count} initialState={{ count, text: '' }} />
        ))}
      </>
    )
    const view = render(app([1, 2, 3]))
    await settle(() => view.rerender(app([3, 1])))
    expect([...running]).toEqual([1, 3])
  })

  it('stops every handle, even if one is missing or throws', () => {
    const stop = vi.fn()
    const fail = vi.fn(() => {
      throw new Error('cannot stop')
    })
    const { Provider } = createCounter({
      setup: () => ({ missing: undefined, broken: { stop: fail }, sound: { stop } }),
    })
    const view = render(
      <Boundary>
        <Provider />
      </Boundary>,
    )
    view.rerender(<Boundary>{null}</Boundary>)
    takeErrors()
    expect([fail.mock.calls.length, stop.mock.calls.length]).toEqual([1, 1])
  })

  it('passes its own error to the nearest boundary', () => {
    const { Provider } = createCounter({
      setup() {
        throw new Error('cannot start')
      },
    })
    render(
      <Boundary>
        <Provider />
      </Boundary>,
    )
    expect(takeCaughtError()).toBe('cannot start')
  })

  it('is stopped when an error takes the tree down as it mounts', async () => {
    const { Provider, lifecycle } = createLogged()
    function Broken() {
      useLayoutEffect(() => {
        throw new Error('broken')
      })
      return null
    }
    await settle(() =>
      render(
        <Boundary>
          <Provider>
            <Broken />
          </Provider>
        </Boundary>,
      ),
    )
    expect(takeCaughtError()).toBe('broken')
    expect(lifecycle()).toEqual(['setup', 'stop'])
  })
})

describeInBothModes('the setup of a store context in Suspense', ({ render }) => {
  function createSuspending() {
    const logged = createLogged()
    const gate = createGate()
    const app = (waits: boolean) => (
      <Suspense fallback={<Show label="Fallback" value="loading" />}>
        <logged.Provider>
          <logged.Child />
          {waits && <gate.Wait />}
        </logged.Provider>
      </Suspense>
    )
    return { ...logged, gate, app }
  }

  it('runs once when the first render suspends', async () => {
    const { app, gate, log, lifecycle } = createSuspending()
    await settle(() => render(app(true)))
    await settle(gate.open)
    expect(shown('Count')).toBe('0')
    expect(log[0]).toBe('setup')
    expect(lifecycle()).toEqual(['setup'])
  })

  it('is not restarted when a fallback hides the tree for a while', async () => {
    const { app, gate, lifecycle } = createSuspending()
    const view = render(app(false))
    click('Add to Count')
    await settle(() => view.rerender(app(true)))
    expect(shown('Fallback')).toBe('loading')
    await settle(gate.open)
    expect(shown('Count')).toBe('1')
    expect(lifecycle()).toEqual(['setup'])
  })

  it('is stopped when the tree is removed behind a fallback', async () => {
    const { app, log, lifecycle } = createSuspending()
    const view = render(app(false))
    await settle(() => view.rerender(app(true)))
    await settle(view.unmount)
    expect(lifecycle()).toEqual(['setup', 'stop'])
    expect(log.at(-1)).toBe('stop')
  })

  it('leaves nothing running when a tree that never showed is removed', async () => {
    const { app, lifecycle } = createSuspending()
    const view = render(app(false).props.fallback)
    await settle(() => view.rerender(app(true)))
    await settle(view.unmount)
    // React 17 mounts the finished part of a suspended tree.
    expect(lifecycle()).toEqual(reactMajor < 18 ? ['setup', 'stop'] : [])
  })
})

describeInBothModes('the setup of a store context in Activity', ({ render }) => {
  const itWithActivity = it.skipIf(!Activity)

  function createHideable() {
    const logged = createLogged()
    const app = (mode: 'visible' | 'hidden') => (
      <Activity mode={mode}>
        <logged.Provider>
          <logged.Child />
        </logged.Provider>
      </Activity>
    )
    return { ...logged, app }
  }

  itWithActivity('keeps running while hidden, and stops on a later unmount', async () => {
    const { app, log, lifecycle } = createHideable()
    const view = render(app('visible'))
    click('Add to Count')
    await settle(() => view.rerender(app('hidden')))
    await settle(() => view.rerender(app('visible')))
    expect(shown('Count')).toBe('1')
    expect(lifecycle()).toEqual(['setup'])
    await settle(view.unmount)
    expect(log.slice(-2)).toEqual(['clean-up', 'stop'])
  })

  itWithActivity('is stopped when the tree is removed while hidden', async () => {
    const { app, lifecycle } = createHideable()
    const view = render(app('visible'))
    await settle(() => view.rerender(app('hidden')))
    await settle(view.unmount)
    expect(lifecycle()).toEqual(['setup', 'stop'])
  })

  itWithActivity('may update another component when it is stopped while hidden', async () => {
    const outer = storeAt(0)
    const stop = () => outer.dispatch({ type: 'increment' })
    const { Provider } = createCounter({ setup: () => ({ handle: { stop } }) })
    function App({ mode }: { mode?: 'visible' | 'hidden' }) {
      return (
        <>
          <Show label="Outer" value={useStore(outer).count} />
          {mode && (
            <Activity mode={mode}>
              <Provider />
            </Activity>
          )}
        </>
      )
    }
    const view = render(<App mode="visible" />)
    await settle(() => view.rerender(<App mode="hidden" />))
    await settle(() => view.rerender(<App />))
    expect(shown('Outer')).toBe('1')
  })

  itWithActivity('waits until a tree that starts hidden is shown', async () => {
    const { app, log, lifecycle } = createHideable()
    const view = render(app('hidden'))
    await settle()
    expect(log).toEqual([])
    await settle(() => view.rerender(app('visible')))
    expect(log[0]).toBe('setup')
    expect(lifecycle()).toEqual(['setup'])
  })

  itWithActivity('neither starts nor stops for a tree that is never shown', async () => {
    const { app, log } = createHideable()
    const view = render(app('hidden'))
    await settle()
    await settle(view.unmount)
    expect(log).toEqual([])
  })
})

describeInBothModes('a store context while hydrating', ({ serve }) => {
  const createLoading = () =>
    createCounter({
      setup(store) {
        store.replaceState({ count: 42, text: '' })
        return { handle: { stop() {} } }
      },
    })

  it("keeps the server's markup, then shows what setup loaded", () => {
    const { Provider, Count } = createLoading()
    const hydrate = serve(
      <Provider initialState={{ count: 5, text: '' }}>
        <Count />
      </Provider>,
    )
    const fromServer = screen.getByRole('status')
    expect(shown('Count')).toBe('5')
    hydrate()
    expect(screen.getByRole('status')).toBe(fromServer)
    expect(shown('Count')).toBe('42')
  })

  it.skipIf(reactMajor < 18)(
    'causes no mismatch in a boundary that hydrates after setup',
    async () => {
      const { Provider, Count, useAddons } = createLoading()
      const gate = createGate()
      const Ready = () => <Show label="Ready" value={useAddons() !== undefined} />
      const app = (Wait: () => null) => (
        <Provider>
          <Suspense fallback="loading">
            <Wait />
            <Count />
            <Ready />
          </Suspense>
        </Provider>
      )
      const hydrate = serve(app(() => null))
      const fromServer = screen.getByRole('status', { name: 'Count' })
      await settle(() => hydrate(app(gate.Wait)))
      expect([shown('Count'), shown('Ready')]).toEqual(['0', 'false'])
      await settle(gate.open)
      expect([shown('Count'), shown('Ready')]).toEqual(['42', 'true'])
      expect(screen.getByRole('status', { name: 'Count' })).toBe(fromServer)
    },
  )
})
