// @vitest-environment jsdom
// The server recipes joined with each other, with a second tab, with signing out and with persist.
import { at } from 'everycase'
import { createCollection, getItems } from 'everycase/collection'
import { undoHistory } from 'everycase/undo'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { deferred } from '../../support/deferred.ts'
import { openPage } from '../run.ts'
import { persistForOneTest as persist } from '../standIns.ts'

const milk = { id: 'a', title: 'Milk' }
const eggs = { id: 'b', title: 'Eggs' }
const titles = ({ store }) => getItems(store.getState().cards).map(({ title }) => title)
const wait = (time = 0) => vi.advanceTimersByTimeAsync(time)

/** It answers for whoever is signed in now, as a server that goes by a cookie does. */
function createServer() {
  const lists = { first: new Map([milk, eggs].map((card) => [card.id, card])), second: new Map() }
  const server = {
    user: 'first',
    titles: (user = 'first') => [...lists[user].values()].map(({ title }) => title),
    async answer(url, { method = 'GET', body, signal }) {
      signal?.throwIfAborted()
      const cards = lists[server.user]
      const id = url.split('/').at(-1)
      if (method === 'PUT') cards.set(id, JSON.parse(body))
      if (method === 'DELETE') cards.delete(id)
      const list = [...cards.values()]
      return { ok: true, status: 200, json: async () => list }
    },
    fetch: vi.fn((url, init) => server.answer(url, init)),
    /** Takes the next request at once, and answers when the returned function is called. */
    holdAnswer() {
      const { promise, resolve } = deferred()
      server.fetch.mockImplementationOnce((url, init) => {
        const response = server.answer(url, init)
        return promise.then(() => response)
      })
      return resolve
    },
  }
  return server
}

let server: ReturnType<typeof createServer>

beforeEach(() => {
  vi.useFakeTimers()
  server = createServer()
  vi.stubGlobal('fetch', server.fetch)
})
afterEach(() => void vi.useRealTimers())

const withPushes = [
  'store.ts',
  'logout: ()',
  `pushed: ({ cards }, { id, changes }) => ({
    cards: require('everycase/collection').updateItem(cards, id, (card) => ({ ...card, ...changes })),
  }),
  logout: ()`,
]

async function openTab(edit = withPushes) {
  const load = await openPage('recipes/saving-to-a-server', { edit })
  const app = load('store.ts')
  const loadPushes = await openPage('recipes/undo-beside-a-server', {
    edit: ['pushes.ts', './store.ts', 'app'],
    packages: { app },
  })
  const rename = (title, card = milk) =>
    app.store.dispatch({ type: 'put', card: { ...card, title } })
  return {
    ...app,
    ...load('saveChanges.ts'),
    ...load('setUser.ts'),
    ...loadPushes('pushes.ts'),
    rename,
  }
}

async function openLoadedTab(edit?) {
  const tab = await openTab(edit)
  const saving = tab.saveChanges(vi.fn())
  await saving.load()
  return { ...tab, saving }
}

describe('loading', () => {
  it('keeps what is edited, removed and added during the fetch', async () => {
    const tab = await openLoadedTab()
    const answer = server.holdAnswer()
    void tab.saving.load()
    await wait()
    tab.rename('Tea')
    tab.store.dispatch({ type: 'remove', id: 'b' })
    tab.rename('Jam', { id: 'c' })
    await wait()
    answer()
    await wait()
    expect(titles(tab)).toEqual(['Tea', 'Jam'])
    expect(server.titles()).toEqual(['Tea', 'Jam'])
    expect(tab.history.getState().canUndo).toBe(false)
  })

  it('waits for an edit that has failed', async () => {
    const tab = await openLoadedTab()
    server.fetch.mockRejectedValueOnce(new TypeError('offline'))
    tab.rename('Tea')
    const onLoad = vi.fn()
    void tab.saving.load().then(onLoad)
    await wait(1999)
    expect(onLoad).not.toHaveBeenCalled()
    await wait(1)
    expect(onLoad).toHaveBeenCalledOnce()
    expect(titles(tab)).toEqual(['Tea', 'Eggs'])
  })

  it('overwrites a push that arrives during the fetch', async () => {
    const tab = await openLoadedTab()
    const answer = server.holdAnswer()
    void tab.saving.load()
    await wait()
    tab.onPush({ id: 'b', changes: { title: 'Six eggs' }, from: 'a colleague' })
    expect(titles(tab)).toEqual(['Milk', 'Six eggs'])
    answer()
    await wait()
    expect(titles(tab)).toEqual(['Milk', 'Eggs'])
  })

  it('rejects if it fails, and saving goes on', async () => {
    const tab = await openLoadedTab()
    server.fetch.mockResolvedValueOnce({ ok: false, status: 503 })
    await expect(tab.saving.load()).rejects.toThrow('503')
    tab.rename('Tea')
    await wait()
    expect(server.titles()).toEqual(['Tea', 'Eggs'])
  })
})

describe('signing out', () => {
  async function openTabWithSession(edit?) {
    const tab = await openTab(edit)
    const { session, savedSession } = (await openPage('recipes/per-user-data'))('session.ts')
    at(session, 'userId').subscribe(tab.setUser)
    tab.setUser(session.getState().userId)
    async function signIn(userId) {
      server.user = userId
      session.dispatch({ type: 'sign_in', userId })
      await wait()
    }
    async function signOut() {
      void savedSession.clear()
      await wait()
    }
    return { ...tab, signIn, signOut }
  }

  it('empties every tab and its history, and deletes nothing on the server', async () => {
    const [here, there] = [await openTabWithSession(), await openTabWithSession()]
    await here.signIn('first')
    there.rename('Tea')
    await wait()
    await here.signOut()
    expect([titles(here), titles(there)]).toEqual([[], []])
    expect(there.history.getState().canUndo).toBe(false)
    expect(server.titles()).toEqual(['Tea', 'Eggs'])
  })

  it.each([
    { name: 'sends no logout', edit: undefined, left: ['Milk', 'Eggs'] },
    {
      name: 'trap: a logout that is sent deletes every card',
      edit: ['saveChanges.ts', 'isEdit(action)', "action.type !== 'loaded'"],
      left: [],
    },
  ])('$name', async ({ edit, left }) => {
    const { store } = await openLoadedTab(edit)
    store.dispatch({ type: 'logout' })
    await wait()
    expect(server.titles()).toEqual(left)
  })

  it.each([
    { name: "drops another tab's failed edit", edit: undefined, leaked: [] },
    {
      name: 'trap: with no stop, the next user gets it',
      edit: ['setUser.ts', 'saving.stop()', ''],
      leaked: ['Secret'],
    },
  ])('$name', async ({ edit, leaked }) => {
    const [here, there] = [await openTabWithSession(), await openTabWithSession(edit)]
    await here.signIn('first')
    server.fetch.mockRejectedValueOnce(new TypeError('offline'))
    there.rename('Secret')
    await wait()
    await here.signOut()
    await here.signIn('second')
    await wait(10_000)
    expect(server.titles('second')).toEqual(leaked)
  })

  it('dispatches no logout at start-up, which would empty what persist has loaded', async () => {
    const { store, setUser } = await openTab()
    const types = []
    store.onAction(({ type }) => types.push(type))
    setUser(null)
    setUser('first')
    await wait()
    expect(types).toEqual(['loaded'])
  })

  it('does not retry a request that fails after the stop', async () => {
    const tab = await openLoadedTab()
    const answer = deferred()
    server.fetch.mockClear().mockReturnValueOnce(answer.promise)
    tab.rename('Secret')
    await wait()
    tab.saving.stop()
    answer.reject(new TypeError('offline'))
    await wait(10_000)
    expect(server.fetch).toHaveBeenCalledOnce()
  })

  it("does not show the next user the last one's late list", async () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {})
    const tab = await openTabWithSession()
    const answer = server.holdAnswer()
    await tab.signIn('first')
    await tab.signIn('second')
    answer()
    await wait()
    expect(titles(tab)).toEqual([])
    expect(error.mock.calls).toMatchObject([[{ name: 'AbortError' }]])
  })
})

describe('two tabs', () => {
  async function openTabs({ isPersisted }) {
    const tabs = [await openLoadedTab(), await openLoadedTab()]
    const onError = vi.fn()
    if (isPersisted)
      for (const { store } of tabs) persist(store, { key: 'cards', pick: ['cards'], onError })
    return { here: tabs[0], there: tabs[1], onError }
  }

  async function push(tabs, id, title, from) {
    for (const tab of tabs) {
      tab.onPush({ id, changes: { title }, from })
      await wait()
    }
  }

  it.each([
    { isPersisted: false, hasOneId: false, title: 'Tea' },
    { isPersisted: true, hasOneId: false, title: 'Te' },
    { isPersisted: true, hasOneId: true, title: 'Tea' },
  ])(
    'a late echo, persisted: $isPersisted, one id: $hasOneId',
    async ({ isPersisted, hasOneId, title }) => {
      const { here, there } = await openTabs({ isPersisted })
      here.rename('Te')
      await wait()
      here.rename('Tea')
      await wait()
      await push([here], 'a', 'Te', here.tabId)
      await push([there], 'a', 'Te', hasOneId ? there.tabId : here.tabId)
      expect(titles(here)).toEqual([title, 'Eggs'])
    },
  )

  it.each([
    { isPersisted: false, canUndo: true },
    { isPersisted: true, canUndo: false },
  ])('a push that the other tab hears first, persisted: $isPersisted', async (expected) => {
    const { here, there } = await openTabs(expected)
    here.rename('Tea')
    await wait()
    await push([there, here], 'b', 'Six eggs', 'a colleague')
    expect(titles(here)).toEqual(['Tea', 'Six eggs'])
    expect(here.history.getState().canUndo).toBe(expected.canUndo)
  })

  it.each([
    { isPersisted: false, title: 'Milk', errors: [] },
    { isPersisted: true, title: 'Tea', errors: [[{ code: 'replay' }]] },
  ])('an undo in a race, persisted: $isPersisted', async ({ isPersisted, title, errors }) => {
    const { here, there, onError } = await openTabs({ isPersisted })
    here.rename('Tea')
    await wait()
    there.rename('Six eggs', eggs)
    here.history.undo()
    await wait(10_000)
    expect(server.titles()).toEqual(['Milk', 'Six eggs'])
    expect(titles(here)[0]).toBe(title)
    expect(onError.mock.calls).toMatchObject(errors)
  })

  it('does not send what a replay makes of an edit', async () => {
    const edit = [
      'store.ts',
      'setItem(cards, card)',
      "require('everycase/collection').updateItem(cards, card.id, (old) => ({ ...old, title: old.title + card.title }))",
    ]
    const tabs = [await openLoadedTab(edit), await openLoadedTab(edit)]
    for (const { store } of tabs) persist(store, { key: 'cards' })
    for (const tab of tabs) tab.rename('!')
    await wait(10_000)
    expect(tabs.map((tab) => titles(tab)[0])).toEqual(['Milk!!', 'Milk!!'])
    expect(server.titles()[0]).toBe('Milk!')
  })
})

describe('the reference', () => {
  it('sends an edit of a collection and its undo, and no reset', async () => {
    const edit = ['page.tsx', 'const planner', 'export const planner']
    const { planner } = (await openPage('reference/collections', { edit }))('page.tsx')
    const history = undoHistory(planner)
    planner.dispatch({ type: 'finish', id: 'a' })
    history.undo()
    planner.replaceReducer({ logout: () => ({ tasks: createCollection() }) })
    planner.dispatch({ type: 'logout' })
    const sent = server.fetch.mock.calls.map(([, { body }]) => body && JSON.parse(body).done)
    expect(sent).toEqual([true, false])
  })

  it.each([
    { isFollowing: false, text: 'secret' },
    { isFollowing: true, text: '' },
  ])("another tab's unpicked slice, following the session: $isFollowing", async (expected) => {
    async function openSlices() {
      const { store } = (await openPage('reference/slices'))('slices.ts')
      const { session, savedSession } = (await openPage('recipes/per-user-data'))('session.ts')
      const saved = persist(store, { key: 'cards', pick: ['cards'], resetOnRemove: true })
      return { store, saved, session, savedSession }
    }
    const [here, there] = [await openSlices(), await openSlices()]
    here.session.dispatch({ type: 'sign_in', userId: 'first' })
    there.store.dispatch({ type: 'add_card', id: 'a' })
    there.store.dispatch({ type: 'search', text: 'secret' })
    await wait()
    if (expected.isFollowing)
      at(there.session, 'userId').subscribe(() => there.store.dispatch({ type: 'logout' }))
    here.store.dispatch({ type: 'logout' })
    void here.saved.clear()
    void here.savedSession.clear()
    await wait()
    expect(there.store.getState()).toEqual({ cards: [], filters: { text: expected.text } })
  })
})
