// @vitest-environment node
import { at, createStore, derive, type Store } from 'everycase'
import { controllable, createStoreContext, useControllable, useStore } from 'everycase/react'
import { Fragment, StrictMode, type ReactNode } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { describe, expect, it, vi } from 'vitest'
import { cases, initialState, type Action, type State } from './support/counter.js'
import { reactMajor, watchConsole } from './support/environment.js'

describe.each([
  ['on a server', Fragment],
  ['on a server, under StrictMode', StrictMode],
])('%s', (_, Mode) => {
  watchConsole()

  function toHtml(ui: ReactNode) {
    expect(typeof document).toBe('undefined')
    return renderToStaticMarkup(<Mode>{ui}</Mode>)
  }

  it('useStore reads stores, paths and derived values without subscribing', () => {
    const store = createStore<State, Action>(cases, { count: 2, text: 'a' })
    const source = { ...store, subscribe: vi.fn(store.subscribe) }
    const double = derive(source, (state) => state.count * 2)
    const Page = () => (
      <p>{[useStore(source).count, useStore(at(source, 'text')), useStore(double)].join()}</p>
    )
    expect(toHtml(<Page />)).toBe('<p>2,a,4</p>')
    expect(source.subscribe).not.toHaveBeenCalled()
  })

  it.skipIf(reactMajor < 18)('useStore shows the initial state, as hydration will', () => {
    const store = createStore<State, Action>(cases, initialState)
    store.dispatch({ type: 'increment' })
    const Page = () => <p>{useStore(store).count}</p>
    expect(toHtml(<Page />)).toBe('<p>0</p>')
  })

  it('requests share no store', () => {
    const Counter = createStoreContext<State, Action>(cases, initialState)
    const stores: Store<State, Action>[] = []
    function Page() {
      stores.push(Counter.useStoreApi())
      return <p>{Counter.useSelector((state) => state.count)}</p>
    }
    expect(
      toHtml(
        <Counter.Provider initialState={{ count: 5, text: '' }}>
          <Page />
        </Counter.Provider>,
      ),
    ).toBe('<p>5</p>')
    stores[0]?.dispatch({ type: 'increment' })
    expect(
      toHtml(
        <Counter.Provider>
          <Page />
        </Counter.Provider>,
      ),
    ).toBe('<p>0</p>')
    expect(stores.map((store) => store.getState().count)).toEqual([6, 0])
  })

  it('setup does not run', () => {
    const setup = vi.fn(() => ({}))
    const Counter = createStoreContext<State, Action>(cases, initialState, { setup })
    const Page = () => <p>{String(Counter.useAddons())}</p>
    expect(
      toHtml(
        <Counter.Provider>
          <Page />
        </Counter.Provider>,
      ),
    ).toBe('<p>undefined</p>')
    expect(setup).not.toHaveBeenCalled()
  })

  it('the controllable hooks show props and defaults, and call no handler', () => {
    const useCounter = controllable<State, Action>(cases, initialState)
    const onChange = vi.fn()
    function Page() {
      const [{ count, text }] = useCounter({ count: 3, defaultText: 'a', onCountChange: onChange })
      const [controlled] = useControllable({ value: 'b', onChange })
      const [uncontrolled] = useControllable({ defaultValue: 'c', onChange })
      return <p>{[count, text, controlled, uncontrolled].join()}</p>
    }
    expect(toHtml(<Page />)).toBe('<p>3,a,b,c</p>')
    expect(onChange).not.toHaveBeenCalled()
  })
})
