// @vitest-environment jsdom
import { act, fireEvent, render, screen } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { createStore } from 'everycase'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { promisesDone } from '../../support/deferred.ts'
import { click } from '../browserPage.ts'
import { openPage, textOf } from '../run.ts'

describe('undo-a-drag', () => {
  async function dragTwice(edit?) {
    const load = await openPage('recipes/undo-a-drag', { edit })
    const { Handle } = load('Handle.tsx')
    render(<Handle />)
    const handle = Object.assign(screen.getByText('Drag me'), { setPointerCapture() {} })
    for (const from of [5, 205]) {
      fireEvent.pointerDown(handle, { clientX: from })
      for (let by = 1; by <= 200; by++) fireEvent.pointerMove(handle, { clientX: from + by })
      fireEvent.lostPointerCapture(handle)
      fireEvent.pointerMove(handle, { clientX: 999 })
    }
    const { store, history } = load('store.ts')
    return (...moves) =>
      moves.map((move) => {
        act(history[move])
        return store.getState().x
      })
  }

  it('makes each drag one step', async () => {
    const travel = await dragTwice()
    expect(travel('undo', 'undo', 'redo', 'redo')).toEqual([200, 0, 200, 400])
  })

  it('trap: by their types alone, two drags are one step', async () => {
    const travel = await dragTwice(['store.ts', ' && action.dragId === previous.dragId', ''])
    expect(travel('undo')).toEqual([0])
  })
})

describe('own-prop-names', () => {
  async function showAndClick(props, edit?) {
    const { Switch } = (await openPage('recipes/own-prop-names', { edit }))('Switch.tsx')
    render(<Switch {...props}>Wi-Fi</Switch>)
    const element = screen.getByRole('switch')
    const before = element.getAttribute('aria-checked')
    await userEvent.click(element)
    return [before, element.getAttribute('aria-checked')]
  }

  it.each([
    ['defaultChecked', 'false'],
    ['checked', 'true'],
  ])('with %s, reports a click, and then shows %s', async (prop, after) => {
    const onCheckedChange = vi.fn()
    expect(await showAndClick({ [prop]: true, onCheckedChange })).toEqual(['true', after])
    expect(onCheckedChange.mock.calls).toEqual([[false]])
  })

  it('warns in the words of the page', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    await showAndClick({ checked: true })
    const [, message] = /```text\n(.+)/.exec(textOf('recipes/own-prop-names'))
    expect(warn.mock.calls).toEqual([[message]])
  })

  it('trap: with a fallback for checked, it is stuck at off', async () => {
    const edit = ['Switch.tsx', '  checked,\n  defaultChecked', 'checked = false, defaultChecked']
    const props = { defaultChecked: true, onCheckedChange() {} }
    expect(await showAndClick(props, edit)).toEqual(['false', 'false'])
  })
})

describe('server-rendering', () => {
  const state = { user: '"><b>first</b>', cart: [] }

  async function visit() {
    const { renderPage } = (await openPage('recipes/server-rendering'))('server.tsx')
    const load = await openPage('recipes/server-rendering')
    document.body.innerHTML = renderPage(state)
    const paragraph = document.querySelector('p')
    const fromServer = paragraph.textContent
    const { root } = await act(async () => load('client.tsx'))
    const leave = () => act(async () => root.unmount())
    onTestFinished(leave)
    return { paragraph, fromServer, leave }
  }

  it("hydrates the request's state as text, and then shows the saved cart", async () => {
    const error = vi.spyOn(console, 'error')
    const first = await visit()
    await click('Add tea')
    await first.leave()

    const { paragraph, fromServer } = await visit()
    expect(fromServer).toBe(`${state.user} has 0 in the cart`)
    expect(screen.getByText(`${state.user} has 1 in the cart`)).toBe(paragraph)
    expect(document.querySelector('b')).toBeNull()
    expect(error).not.toHaveBeenCalled()
  })

  it('gives each request its own state', async () => {
    const { renderPage } = (await openPage('recipes/server-rendering'))('server.tsx')
    expect(renderPage({ user: 'first', cart: ['tea'] })).toContain('first has 1')
    expect(renderPage({ user: 'second', cart: [] })).toContain('second has 0')
  })

  it("trap: a store in a module renders the guest, and keeps the visitor's data", async () => {
    const { renderPage, store } = (await openPage('recipes/server-rendering'))('shared.tsx')
    expect(renderPage(state)).toBe('Guest')
    expect(store.getState()).toBe(state)
  })
})

describe('testing', async () => {
  const load = await openPage('recipes/testing')
  const { cases, initialState, Search, SearchBox } = load('search.tsx')

  // The page's own tests.
  load('search.test.tsx')

  async function search(props) {
    const fetch = vi.fn(async () => ({ json: async () => ['plum'] }))
    vi.stubGlobal('fetch', fetch)
    render(
      <Search.Provider {...props}>
        <SearchBox />
      </Search.Provider>,
    )
    await userEvent.type(screen.getByRole('searchbox'), 'p')
    await act(promisesDone)
    return [fetch.mock.calls.map(([url]) => url), screen.getByRole('status').textContent]
  }

  it('asks the server in the app', async () => {
    expect(await search({})).toEqual([['/api/search?query=p'], 'plum'])
  })

  it('trap: a store that is passed in gets no effects', async () => {
    expect(await search({ store: createStore(cases, initialState) })).toEqual([[], ''])
  })
})
