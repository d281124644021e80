// @vitest-environment jsdom
// Reaches the branches for React 17 from the newest React, by hiding what that version lacks.
import React from 'react'
import { afterEach, expect, it, vi } from 'vitest'
import { cases, initialState, type Action, type State } from '../support/counter.js'
import { click, describeInBothModes, Show, shown } from '../support/rendering.js'

afterEach(() => vi.doUnmock('react'))

describeInBothModes('a transition context with the hooks of React 17', ({ render }) => {
  it('follows a dispatch', async () => {
    const missing = ['Activity', 'useActionState', 'useDeferredValue', 'useInsertionEffect']
    const changes = Object.fromEntries(missing.map((name) => [name, undefined]))
    vi.resetModules()
    vi.doMock('react', () => ({ ...React, default: { ...React, ...changes } }))
    const { createTransitionContext } = await import('everycase/react')
    const Counter = createTransitionContext<State, Action>(cases, initialState)
    function Count() {
      const dispatch = Counter.useDispatch()
      return (
        <>
          <Show label="Count" value={Counter.useSelector((state) => state.count)} />
          <button onClick={() => dispatch({ type: 'increment' })}>Add</button>
        </>
      )
    }
    render(
      <Counter.Provider>
        <Count />
      </Counter.Provider>,
    )
    click('Add')
    expect(shown('Count')).toBe('1')
  })
})
