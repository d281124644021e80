// @vitest-environment jsdom
// Reaches the branches for older versions of React from the newest, by hiding what they lack.
import { act } from '@testing-library/react'
import React, { useEffect, useLayoutEffect } from 'react'
import { afterEach, expect, it, vi } from 'vitest'
import { cases, initialState, type Action, type State } from './support/counter.js'
import { click, describeInBothModes, Show, shown } from './support/rendering.js'

async function importWith(changes: object) {
  vi.resetModules()
  vi.doMock('react', () => ({ ...React, default: { ...React, ...changes } }))
  return import('everycase/react')
}

afterEach(() => vi.doUnmock('react'))

async function createLogged(changes: object) {
  const { createStoreContext } = await importWith(changes)
  const log: string[] = []
  const { Provider } = createStoreContext<State, Action>(cases, initialState, {
    setup() {
      log.push('setup')
      return { handle: { stop: () => log.push('stop') } }
    },
  })
  function Child() {
    useEffect(() => () => void log.push('clean-up'), [])
    return null
  }
  return {
    log,
    app: (
      <Provider>
        <Child />
      </Provider>
    ),
  }
}

describeInBothModes('with no insertion effects, as in React 17', ({ render, isStrict }) => {
  const react17 = { useInsertionEffect: undefined, Activity: undefined }

  it('a controlled value starts again from its prop at each commit', async () => {
    const { useControllable } = await importWith(react17)
    const onChange = vi.fn()
    function Stepper({ value }: { value: number }) {
      const [count, setCount] = useControllable({ value, onChange })
      return (
        <>
          <Show label="Count" value={count} />
          <button onClick={() => setCount((was) => was + 1)}>Add</button>
        </>
      )
    }
    const view = render(<Stepper value={0} />)
    click('Add')
    view.rerender(<Stepper value={5} />)
    click('Add')
    expect([onChange.mock.calls, shown('Count')]).toEqual([[[1], [6]], '5'])
  })

  it("a child's first layout effect already builds on the prop", async () => {
    const { controllable } = await importWith(react17)
    const useCounter = controllable<State, Action>(cases, initialState)
    const onCountChange = vi.fn()
    function Child({ dispatch }: { dispatch: (action: Action) => void }) {
      useLayoutEffect(() => dispatch({ type: 'increment' }), [dispatch])
      return null
    }
    const Counter = () => <Child dispatch={useCounter({ count: 5, onCountChange })[1]} />
    render(<Counter />)
    expect(onCountChange.mock.calls[0]?.[0]).toBe(6)
  })

  // StrictMode repeats effects only in the versions that have insertion effects.
  it.skipIf(isStrict)("add-ons are stopped after the children's clean-ups", async () => {
    const { app, log } = await createLogged(react17)
    render(app).unmount()
    expect(log).toEqual(['setup', 'clean-up', 'stop'])
  })
})

describeInBothModes(
  'with insertion clean-ups skipped, as behind a fallback in React 18',
  ({ render }) => {
    it('add-ons run until a real unmount, and are then stopped', async () => {
      const { app, log } = await createLogged({ useInsertionEffect() {}, Activity: undefined })
      const view = render(app)
      await act(async () => {})
      expect(log).not.toContain('stop')
      await act(async () => view.unmount())
      expect(log.slice(-2)).toEqual(['clean-up', 'stop'])
    })
  },
)

describeInBothModes('with no Activity, as in React 18', ({ render }) => {
  it('add-ons are stopped only once when an unmount follows the mount at once', async () => {
    const { app, log } = await createLogged({ Activity: undefined })
    render(app).unmount()
    await act(async () => {})
    expect(log.filter((entry) => entry !== 'clean-up')).toEqual(['setup', 'stop'])
  })
})
