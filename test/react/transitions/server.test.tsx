// @vitest-environment node
import { createTransitionContext } from 'everycase/react'
import { Fragment, StrictMode } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { describe, expect, it, vi } from 'vitest'
import { cases, initialState, type Action, type State } from '../support/counter.js'
import { watchConsole } from '../support/environment.js'

describe.each([
  ['a transition context on a server', Fragment],
  ['a transition context on a server, under StrictMode', StrictMode],
])('%s', (_, Mode) => {
  watchConsole()

  it("renders each request's own state, and runs no setup", () => {
    const setup = vi.fn(() => ({}))
    const Counter = createTransitionContext<State, Action>(cases, initialState, { setup })
    const Count = () => <p>{Counter.useSelector((state) => state.count)}</p>
    const toHtml = (state?: State) =>
      renderToStaticMarkup(
        <Mode>
          <Counter.Provider initialState={state}>
            <Count />
          </Counter.Provider>
        </Mode>,
      )
    expect([toHtml({ count: 5, text: '' }), toHtml()]).toEqual(['<p>5</p>', '<p>0</p>'])
    expect(setup).not.toHaveBeenCalled()
  })
})
