import { createStore } from 'everycase'
import { undoHistory } from 'everycase/undo'
import { describe, expect, it, vi } from 'vitest'
import { promisesDone } from '../../support/deferred.ts'
import { createCell, insideListener } from '../../support/stores.ts'
import { createStorage, KEY, openTab, textOf } from '../support.ts'
import { asAsync, openDeafTab, race, save } from './tabs.ts'

const skip = ({ type }) => type === 'write_once'

function openWithHistory(storage, options = {}, open = openDeafTab) {
  const tab = open(storage, { throttle: 60_000, ...options })
  return { ...tab, ...undoHistory(tab, { pick: ['notes'], skip }), getState: tab.getState }
}

it.each([
  ['hears of them, and has no history left', openTab, []],
  ['has not heard, and is skipped', openDeafTab, ['replay']],
])("an undo keeps another tab's edits, if it %s", async (_, open, codes) => {
  const storage = createStorage()
  const a = openWithHistory(open === openTab ? asAsync(storage) : storage, {}, open)
  await save(a, 'a1')
  await save(openTab(asAsync(storage)), 'b1', 'b2', 'b3')
  a.undo()
  await save(a)
  const all = ['a1', 'b1', 'b2', 'b3']
  expect([storage.state().notes, a.notes(), a.codes()]).toEqual([all, all, codes])
})

it('leaves the text alone after an undo that a thousand other actions followed', async () => {
  const text = textOf({ notes: ['stored'] })
  const storage = createStorage(text)
  storage.broken.add('getItem')
  const tab = openWithHistory(storage)
  tab.write('a')
  tab.undo()
  for (let count = 0; count < 2000; count++) tab.filter(`${count}`)
  storage.broken.clear()
  await save(tab)
  expect([storage.items.get(KEY), tab.notes()]).toEqual([text, ['stored']])
})

it.each([
  ['write push undo', ['other', 'push']],
  ['write push undo redo', ['other', 'write', 'push']],
  ['write undo push redo undo', ['other', 'push']],
])('replays "%s" with the push kept', async (moves, notes) => {
  const storage = createStorage()
  const tab = openWithHistory(storage)
  const play = {
    ...tab,
    write: () => tab.write('write'),
    push: () => tab.dispatch({ type: 'write_once', note: 'push' }),
  }
  for (const move of moves.split(' ')) play[move]()
  await save(openDeafTab(storage), 'other')
  await save(tab)
  expect([storage.state().notes, tab.codes()]).toEqual([notes, []])
})

it.each([
  ['undo', []],
  ['undo redo', ['saved']],
  ['undo redo undo', []],
  ['write undo undo redo redo', ['saved', 'new']],
])('applies "%s" of a saved step if only other keys have changed', async (moves, notes) => {
  const storage = createStorage()
  const tab = openWithHistory(storage, { pick: undefined })
  await save(tab, 'saved')
  for (const move of moves.split(' ')) tab[move]('new')
  const other = openDeafTab(storage, { pick: undefined })
  other.filter('other')
  await save(other)
  await save(tab)
  expect([storage.state(), tab.codes()]).toEqual([{ notes, filter: 'other' }, []])
})

it('takes back just its own action in a repair', async () => {
  const storage = createStorage()
  const [a, b] = [openWithHistory(storage), openDeafTab(storage)]
  await race(
    storage,
    () => save(a, 'kept', 'undone').then(a.undo),
    () => save(b, 'b'),
  )
  await save(a)
  expect([storage.state().notes, a.codes()]).toEqual([['b', 'kept'], []])
})

it('does not lose a redo whose undo was dropped as needless', async () => {
  const storage = createStorage()
  const tab = openWithHistory(storage, { pick: undefined })
  await save(tab, 'saved')
  tab.write('a')
  tab.undo()
  await save(tab)
  tab.redo()
  storage.items.set(KEY, textOf({ notes: ['saved'], filter: 'other' }))
  await save(tab)
  expect(storage.state()).toEqual({ notes: ['saved', 'a'], filter: 'other' })
})

it.each(['before', 'after'])(
  'finds its steps inside a listener, attached %s persist',
  async (order) => {
    const storage = createStorage()
    const store = createStore({ add: (log, { by }) => [...log, by], idle: (log) => log }, [])
    const early = order === 'before' && undoHistory(store)
    const tab = openDeafTab(storage, { pick: undefined }, store)
    const history = early || undoHistory(store)
    for (const by of [1, 2]) store.dispatch({ type: 'add', by })
    insideListener(() => [store.dispatch({ type: 'idle' }), history.undo()])
    storage.items.set(KEY, textOf([0]))
    await promisesDone()
    expect([storage.state(), tab.codes()]).toEqual([[0, 1], []])
  },
)

it("guards an 'undo' that tells nothing of its steps", async () => {
  const storage = createStorage()
  const tab = openDeafTab(storage, { pick: undefined }, createCell([1]))
  tab.replaceState([], 'undo')
  storage.items.set(KEY, textOf([1, 2]))
  await promisesDone()
  expect([storage.state(), tab.codes()]).toEqual([[1, 2], ['replay']])
})

describe('while writes fail', () => {
  function openCounters() {
    vi.stubEnv('NODE_ENV', 'production')
    const storage = createStorage()
    storage.broken.add('setItem')
    const add = vi.fn((state, { key }) => ({ ...state, [key]: state[key] + 1 }))
    const store = createStore({ add }, { a: 0, b: 0 })
    const tab = openDeafTab(storage, { pick: undefined }, store)
    async function recover() {
      add.mockClear()
      storage.broken.clear()
      storage.items.set(KEY, textOf({ a: 100, b: 100 }))
      await tab.saved.flush()
      return [storage.state(), add.mock.calls.length]
    }
    return { tab, recover }
  }

  it('a replay runs each of many undone actions at most twice', async () => {
    const { tab, recover } = openCounters()
    const history = undoHistory(tab, { pick: ['a', 'b'] })
    for (let count = 0; count < 64; count++) tab.dispatch({ type: 'add', key: 'ab'[count % 2] })
    for (let count = 0; count < 63; count++) history.undo()
    expect(await recover()).toEqual([{ a: 101, b: 100 }, 1 + 63 * 2])
  })

  it('a replay runs none of 100,000 actions that were undone whole', async () => {
    const { tab, recover } = openCounters()
    const history = undoHistory(tab)
    for (let count = 0; count < 100_000; count++) {
      tab.dispatch({ type: 'add', key: 'a' })
      history.undo()
    }
    expect(await recover()).toEqual([{ a: 100, b: 100 }, 0])
  })

  it('the last of many replacements of each key still counts', async () => {
    const { tab, recover } = openCounters()
    tab.replaceState({ a: 0, b: 7 })
    for (let a = 1; a <= 500; a++) tab.replaceState({ a, b: 7 })
    expect(await recover()).toEqual([{ a: 500, b: 7 }, 0])
  })
})

it('does not report an undone action that throws in the replay', async () => {
  const storage = createStorage()
  const tab = openDeafTab(storage)
  const history = undoHistory(tab, { pick: ['notes'] })
  tab.dispatch({ type: 'write_once', note: 'a' })
  history.undo()
  storage.items.set(KEY, textOf({ notes: ['a'] }))
  await promisesDone()
  expect([tab.notes(), tab.codes()]).toEqual([['a'], []])
})

it('still applies the undo of a saved step after many more steps', async () => {
  const storage = createStorage()
  const tab = openWithHistory(storage, { pick: undefined })
  await save(tab, 'saved')
  tab.undo()
  for (let count = 0; count < 200; count++) tab.filter(`${count}`)
  storage.items.set(KEY, textOf({ notes: ['saved'], other: 1 }))
  await save(tab)
  expect([storage.state(), tab.codes()]).toEqual([{ notes: [], filter: '199', other: 1 }, []])
})

it('reports no undo whose result is stored already', async () => {
  const storage = createStorage()
  const tab = openWithHistory(storage)
  await save(tab, 'a')
  storage.items.set(KEY, textOf({ notes: [] }))
  tab.undo()
  await save(tab)
  expect([tab.notes(), tab.codes()]).toEqual([[], []])
})

/** So many steps follow the undo that its states are dropped. `lateText` is the failed write. */
async function undoLongAgoAfterFailedWrite() {
  const storage = createStorage()
  const tab = openWithHistory(storage, { pick: undefined })
  let lateText
  vi.spyOn(storage, 'setItem').mockImplementationOnce((_, text) => {
    lateText = text
    throw new Error('timed out')
  })
  await save(tab, 'a')
  tab.undo()
  for (let count = 0; count < 200; count++) tab.filter(`${count}`)
  return { storage, tab, lateText }
}

it('skips an undo whose states it has dropped, if a write that it gave up on lands after all', async () => {
  const { storage, tab, lateText } = await undoLongAgoAfterFailedWrite()
  storage.items.set(KEY, lateText)
  await save(tab)
  expect([storage.state(), tab.codes()]).toEqual([
    { notes: ['a'], filter: '199' },
    ['write', 'replay'],
  ])
})

describe('an action that read what was undone later', () => {
  const cases = {
    idle: (state) => state,
    type: (state, { draft }) => ({ ...state, draft }),
    publish(state) {
      if (!state.draft) throw new Error('there is nothing to publish')
      return { ...state, notes: [...state.notes, state.draft] }
    },
  }

  it.each([[['notes']], [undefined]])(
    'keeps its effect in a repair, with pick %j',
    async (pick) => {
      const storage = createStorage(textOf({ notes: ['old'] }))
      const tab = openDeafTab(storage, { pick }, createStore(cases, { notes: [], draft: '' }))
      const history = undoHistory(tab, { pick: ['draft'] })
      async function publishAndUndo() {
        for (const draft of ['first', 'second']) {
          tab.dispatch({ type: 'type', draft })
          tab.dispatch({ type: 'publish' })
          await save(tab)
          // With `pick`, this is a step that is not kept.
          tab.dispatch({ type: 'idle' })
        }
        tab.dispatch({ type: 'publish' })
        history.undo()
        tab.dispatch({ type: 'publish' })
        await save(tab)
      }
      await race(storage, publishAndUndo, () => save(openDeafTab(storage), 'other'))
      await save(tab)
      const notes = ['old', 'other', 'first', 'second', 'second', 'first']
      expect([storage.state().notes, tab.codes()]).toEqual([notes, []])
    },
  )

  it('keeps its effect between the undo of a saved action and its redo', async () => {
    const storage = createStorage()
    const store = createStore(cases, { notes: [], draft: 'first' })
    const tab = openDeafTab(storage, { pick: undefined }, store)
    const history = undoHistory(tab, { pick: ['draft'] })
    tab.dispatch({ type: 'type', draft: 'second' })
    await save(tab)
    history.undo()
    tab.dispatch({ type: 'publish' })
    history.redo()
    storage.items.set(KEY, textOf({ notes: ['other'], draft: 'second' }))
    await save(tab)
    expect(storage.state()).toEqual({ notes: ['other', 'first'], draft: 'second' })
  })

  it('keeps its effect if it would throw without that', async () => {
    const storage = createStorage()
    const tab = openDeafTab(
      storage,
      { pick: undefined },
      createStore(cases, { notes: [], draft: '' }),
    )
    const history = undoHistory(tab, { pick: ['draft'] })
    tab.dispatch({ type: 'type', draft: 'hello' })
    tab.dispatch({ type: 'publish' })
    history.undo()
    storage.items.set(KEY, textOf({ notes: ['other'] }))
    await save(tab)
    expect([storage.state(), tab.codes()]).toEqual([{ notes: ['other', 'hello'], draft: '' }, []])
  })
})

it('lets a redo cancel an undo whose states it has dropped', async () => {
  const { storage, tab, lateText } = await undoLongAgoAfterFailedWrite()
  tab.redo()
  storage.items.set(KEY, lateText)
  await save(tab)
  expect([storage.state(), tab.codes()]).toEqual([{ notes: ['a'], filter: '199' }, ['write']])
})
