// @vitest-environment jsdom
import { act, cleanup, render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { devtools } from 'everycase/devtools'
import { effects } from 'everycase/effects'
import { persist } from 'everycase/persist'
import { createStoreContext } from 'everycase/react'
import { undoHistory } from 'everycase/undo'
import { StrictMode } from 'react'
import { afterEach, expect, it, vi } from 'vitest'
import { installExtension } from './devtools/fakeExtension.ts'
import { createStorage, KEY, slowDown, textOf } from './persist/support.ts'
import { promisesDone } from './support/deferred.ts'
import { createNotes, notesCases } from './support/notes.ts'

afterEach(cleanup)

const ordersOf = (names: string[]): string[][] =>
  names.length < 2
    ? [names]
    : names.flatMap((name) =>
        ordersOf(names.filter((other) => other !== name)).map((rest) => [name, ...rest]),
      )

it.each(ordersOf(['saved', 'history', 'monitor', 'running']))(
  'works when attached as %s, %s, %s, %s',
  async (...order) => {
    const extension = installExtension()
    const storage = createStorage(textOf({ notes: ['stored'] }))
    const slow = slowDown(storage)
    const store = createNotes()
    const attach = {
      saved: () => persist(store, { key: KEY, storage: slow, pick: ['notes'] }),
      history: () => undoHistory(store, { pick: ['notes'] }),
      monitor: () => devtools(store),
      running: () =>
        effects(store, { filter: (_, { dispatch }) => dispatch({ type: 'copy_filter' }) }),
    }
    const { saved, history } = Object.fromEntries(order.map((name) => [name, attach[name]()]))

    store.filter('early')
    slow.release()
    await saved.ready
    expect([store.notes(), history.getState().canUndo]).toEqual([['stored', 'early'], false])

    store.write('kept')
    store.write('undone')
    history.undo()
    extension.jumpTo(0)
    await saved.flush()
    expect([store.notes(), storage.state().notes]).toEqual([[], ['stored', 'early', 'kept']])
    expect(extension.types()).toEqual([
      '@@INIT',
      'filter',
      'copy_filter',
      '@@persist:notes',
      'write',
      'write',
      '@@undo',
    ])
  },
)

it("works from a context's setup under StrictMode, and saves on unmount", async () => {
  const connection = { init: vi.fn(), send: vi.fn(), subscribe: vi.fn(), unsubscribe: vi.fn() }
  vi.stubGlobal('__REDUX_DEVTOOLS_EXTENSION__', { connect: () => connection })
  const storage = createStorage(textOf({ notes: ['stored'] }))
  const Notes = createStoreContext(
    notesCases,
    { notes: [], filter: '' },
    {
      setup: (store) => ({
        history: undoHistory(store),
        monitor: devtools(store),
        saved: persist(store, { key: KEY, storage, throttle: 60_000 }),
      }),
    },
  )
  function Pad() {
    const dispatch = Notes.useDispatch()
    return (
      <>
        <output>{Notes.useSelector((state) => state.notes.join())}</output>
        <button onClick={() => dispatch({ type: 'write', note: 'new' })}>Write</button>
        <button onClick={Notes.useAddons()?.history.undo}>Undo</button>
      </>
    )
  }
  const { unmount } = render(
    <Notes.Provider>
      <Pad />
    </Notes.Provider>,
    { wrapper: StrictMode },
  )
  for (const name of ['Write', 'Write', 'Undo'])
    await userEvent.click(screen.getByRole('button', { name }))
  expect([screen.getByRole('status').textContent, storage.writes]).toEqual(['stored,new', []])

  unmount()
  await act(promisesDone)
  expect(storage.state().notes).toEqual(['stored', 'new'])
  expect([connection.init.mock.calls.length, connection.unsubscribe.mock.calls.length]).toEqual([
    1, 1,
  ])
})
