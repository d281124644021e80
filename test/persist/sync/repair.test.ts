import { describe, expect, it, vi } from 'vitest'
import { promisesDone } from '../../support/deferred.ts'
import { record } from '../../support/stores.ts'
import { createStorage, KEY, openTab, slowDown, textOf } from '../support.ts'
import { asAsync, createTally, ledgerIn, openDeafTab, passTime, race, save } from './tabs.ts'

describe.each([
  ['an empty storage', undefined, []],
  ['text with no ledger', textOf({ notes: ['old'] }), ['old']],
])('a race on %s', (_, text, old) => {
  it('is repaired by the tab that was overwritten, once', async () => {
    const storage = createStorage(text)
    const [a, b] = [openDeafTab(storage), openDeafTab(storage)]
    await race(
      storage,
      () => save(a, 'a1'),
      () => save(b, 'b1'),
    )
    await race(
      storage,
      () => save(a, 'a2'),
      () => save(b, 'b2'),
    )
    for (const tab of [a, b, a]) await save(tab)
    const all = [...old, 'b1', 'b2', 'a1', 'a2']
    expect([storage.state().notes, a.notes(), b.notes()]).toEqual([all, all, all])
    expect([a.codes(), b.codes()]).toEqual([[], []])
  })

  it('loses nothing between two stores of one page, on async storage', async () => {
    const storage = createStorage(text)
    const tabs = [openTab(asAsync(storage)), openTab(asAsync(storage))]
    tabs.forEach((tab, index) => tab.write(`${index}`))
    await promisesDone()
    expect(storage.state().notes.toSorted()).toEqual(['0', '1', ...old])
    expect(tabs.map((tab) => tab.notes())).toEqual(Array(2).fill(storage.state().notes))
  })
})

describe.each([false, true])('a write that fails (it landed: %s)', (hasLanded) => {
  it.each([false, true])(
    'counts once beside one that looks alike (reads fail: %s)',
    async (isBlind) => {
      const storage = createStorage()
      const [a, b] = [0, 1].map(() => openDeafTab(storage, { pick: undefined }, createTally()))
      vi.spyOn(storage, 'setItem').mockImplementationOnce((key, text) => {
        if (hasLanded) storage.items.set(key, text)
        if (isBlind) storage.broken.add('getItem')
        throw new Error('timed out')
      })
      a.add()
      await promisesDone()
      storage.broken.clear()
      passTime(60_000)
      b.add()
      await promisesDone()
      await a.saved.flush()
      expect([storage.state(), a.codes()]).toEqual([{ count: 2 }, ['write']])
    },
  )
})

it('shows a repair in isSaved', async () => {
  const storage = createStorage()
  const [a, b] = [openDeafTab(storage), openDeafTab(storage)]
  await race(
    storage,
    () => save(a, 'a'),
    () => save(b, 'b'),
  )
  const heard = record(a.saved.isSaved)
  await save(a)
  expect(heard.map(([isSaved]) => isSaved)).toEqual([false, true])
})

it('writes a repair that changes nothing, as another text may hold half of it', async () => {
  const storage = createStorage()
  const [a, b, c] = [0, 1, 2].map(() => openDeafTab(storage))
  let withDraft
  const writeDraft = () => save(a, 'draft').then(() => (withDraft = storage.items.get(KEY)))
  await race(storage, writeDraft, () => save(b, 'b'))
  a.dispatch({ type: 'erase', note: 'draft' })
  await save(a)
  storage.items.set(KEY, withDraft)
  await save(c, 'c')
  for (const tab of [a, b]) await save(tab)
  expect(storage.state().notes).toEqual(['c', 'b'])
})

it('replays a repair on the other keys as they were', async () => {
  const storage = createStorage()
  const [a, b] = [openDeafTab(storage), openDeafTab(storage)]
  async function copyTwice() {
    for (const filter of ['x', 'y']) {
      a.filter(filter)
      a.dispatch({ type: 'copy_filter' })
      await save(a)
    }
  }
  await race(storage, copyTwice, () => save(b, 'b'))
  await save(a)
  expect(storage.state().notes).toEqual(['b', 'x', 'y'])
})

it('reports, once, a gap that it can no longer fill, and repairs the rest', async () => {
  const storage = createStorage()
  const tab = openDeafTab(storage)
  await save(tab, 'first')
  const early = storage.items.get(KEY)
  await save(tab, 'let go')
  passTime(11_000)
  await save(tab, 'kept')
  for (let turn = 0; turn < 2; turn++) {
    storage.items.set(KEY, early)
    await save(tab)
  }
  expect([storage.state().notes, tab.codes()]).toEqual([['first', 'kept'], ['replay']])
  expect(tab.errors[0].message).toContain('may have overwritten edits')
})

it('keeps its steps for as long as it has not looked, as in a frozen tab', async () => {
  const storage = createStorage()
  const [a, b] = [openDeafTab(storage), openDeafTab(storage)]
  await race(
    storage,
    () => save(a, 'a'),
    () => save(b, 'b'),
  )
  passTime(3_600_000)
  await save(a)
  expect(storage.state().notes).toEqual(['b', 'a'])
})

it('reads again if it was frozen after its read, but not for ever', async () => {
  const storage = createStorage()
  const getItem = vi.fn(async (key) => {
    const text = storage.getItem(key)
    passTime(5000)
    return text
  })
  const tab = openTab({ ...storage, getItem })
  await tab.saved.ready
  getItem.mockClear()
  tab.write('a')
  await promisesDone()
  expect([getItem.mock.calls.length, storage.state().notes]).toEqual([2, ['a']])
})

describe('text with no ledger', () => {
  it.each([false, true])(
    'is never replayed on (another tab wrote on it: %s)',
    async (isBuiltOn) => {
      const storage = createStorage()
      const tab = openDeafTab(storage)
      await save(tab, 'a')
      storage.items.set(KEY, textOf({ notes: ['a', 'by hand'] }))
      if (isBuiltOn) await save(openDeafTab(storage), 'b')
      await save(tab, 'c')
      expect(storage.state().notes.filter((note) => note !== 'b')).toEqual(['a', 'by hand', 'c'])
    },
  )

  it.each([
    null,
    'text',
    { line: { id: 1, began: 1 }, writers: [], trimmed: 0 },
    { line: { id: 'a', began: 1 }, writers: {}, trimmed: 0 },
    { line: { id: 'a', began: 1 }, writers: [['w', '1', 1]], trimmed: 0 },
    { line: { id: 'a', began: 1 }, writers: [null], trimmed: 0 },
    { line: { id: 'a', began: 1 }, writers: [], trimmed: 1e300 },
  ])('is what the damaged ledger %j makes of it', async (ledger) => {
    const state = { notes: ['old'] }
    const storage = createStorage(JSON.stringify({ format: 1, version: 0, state, ledger }))
    const tab = openTab(storage)
    await save(tab, 'a')
    expect([storage.state().notes, tab.codes()]).toEqual([['old', 'a'], []])
    expect(ledgerIn(storage).writers).toHaveLength(1)
  })
})

describe('more writers than the ledger lists', () => {
  async function letCrowdThrough(storage, afterEach = () => {}) {
    for (let count = 0; count < 40; count++) {
      await save(openDeafTab(storage), 'crowd')
      await afterEach()
    }
  }
  const ownNotes = (storage) => storage.state().notes.filter((note) => note !== 'crowd')

  it('doubles nothing, and troubles no tab that followed along', async () => {
    const storage = createStorage()
    const tab = openDeafTab(storage)
    await save(tab, 'a')
    await letCrowdThrough(storage, () => save(tab))
    expect(ledgerIn(storage).writers).toHaveLength(32)
    const last = openDeafTab(storage)
    await race(
      storage,
      () => save(tab, 'b'),
      () => save(last, 'crowd'),
    )
    await save(tab)
    expect([ownNotes(storage), tab.codes()]).toEqual([['a', 'b'], []])
  })

  it('doubles nothing in a tab that missed them all, which says that it cannot tell', async () => {
    const storage = createStorage()
    const tab = openDeafTab(storage)
    await save(tab, 'a')
    await letCrowdThrough(storage)
    await save(tab, 'b')
    expect([ownNotes(storage), tab.codes()]).toEqual([['a', 'b'], ['replay']])
  })
})

describe('isSaved', () => {
  it('is false from a change of the picked keys until the storage holds it', async () => {
    const slow = slowDown(createStorage())
    const tab = openTab(slow)
    const heard = record(tab.saved.isSaved)
    tab.filter('not picked')
    expect(tab.saved.isSaved.getState()).toBe(true)
    tab.write('a')
    slow.letOneThrough()
    await promisesDone()
    expect(tab.saved.isSaved.getState()).toBe(false)
    slow.release()
    await promisesDone()
    expect(heard.map(([isSaved]) => isSaved)).toEqual([false, true])
  })

  it('stays false if setItem never settles, and is true after clear', async () => {
    const tab = openTab({ ...createStorage(), setItem: () => new Promise(() => {}) })
    tab.write('a')
    await promisesDone()
    expect([tab.saved.status.getState(), tab.saved.isSaved.getState()]).toEqual(['ready', false])
    void tab.saved.clear()
    expect(tab.saved.isSaved.getState()).toBe(true)
  })

  it('stays false while another tab writes faster than the check', async () => {
    const storage = createStorage(textOf({ notes: [] }))
    const seen = []
    async function validate() {
      await null
      if (seen.push(tab.saved.isSaved.getState()) < 5) {
        storage.items.set(KEY, textOf({ notes: [`${seen.length}`] }))
      }
      return true
    }
    vi.stubEnv('NODE_ENV', 'production')
    const tab = openTab(storage, { validate })
    await save(tab, 'a')
    expect([seen, storage.state().notes]).toEqual([Array(5).fill(false), ['4', 'a']])
    expect(tab.saved.isSaved.getState()).toBe(true)
  })

  it('is true again after steps that leave the text as it is, with no write', async () => {
    const storage = createStorage()
    const tab = openTab(storage)
    await save(tab, 'a')
    tab.write('b')
    tab.dispatch({ type: 'erase', note: 'b' })
    await save(tab)
    expect([storage.writes, tab.saved.isSaved.getState()]).toEqual([[KEY], true])
  })
})

it('leaves it to the ledger if another tab has written by the time it looks at a failed write', async () => {
  const storage = createStorage()
  const [a, b] = [openDeafTab(storage, { resetOnRemove: true }), openDeafTab(storage)]
  vi.spyOn(storage, 'setItem').mockImplementationOnce((key, text) => {
    storage.items.set(key, text)
    b.write('b')
    void b.saved.flush()
    throw new Error('timed out')
  })
  await save(a, 'a')
  await save(a)
  expect([storage.state().notes, a.notes(), a.codes()]).toEqual([['a', 'b'], ['a', 'b'], ['write']])
})

it('says that it cannot tell if a write in doubt may have been trimmed', async () => {
  const storage = createStorage()
  const tab = openDeafTab(storage)
  await save(tab, 'a')
  const text = JSON.parse(storage.items.get(KEY))
  const withWriters = (writers, trimmed) =>
    JSON.stringify({ ...text, state: { notes: [] }, ledger: { ...text.ledger, writers, trimmed } })
  storage.broken.add('setItem')
  for (const trimmed of [0, 5]) {
    storage.items.set(KEY, withWriters([['other', 1, 9]], trimmed))
    await save(tab)
  }
  expect(tab.codes()).toEqual(['write', 'replay'])
})

it('repairs hundreds of writes, from any point among them', async () => {
  const storage = createStorage()
  const tab = openDeafTab(storage, { pick: undefined }, createTally())
  const texts = []
  for (let count = 1; count <= 300; count++) {
    passTime(10)
    tab.add()
    await tab.saved.flush()
    texts.push(storage.items.get(KEY))
  }
  for (const text of [texts[250], texts[15], texts[0]]) {
    storage.items.set(KEY, text)
    await tab.saved.flush()
    expect([storage.state(), tab.codes()]).toEqual([{ count: 300 }, []])
  }
})

it.each([
  [0, ['replay']],
  [5, []],
])(
  'takes a write that it has let go for lost, unless it may be trimmed (%i)',
  async (trimmed, codes) => {
    const storage = createStorage()
    const tab = openDeafTab(storage)
    await save(tab, 'a')
    passTime(11_000)
    await save(tab)
    const text = JSON.parse(storage.items.get(KEY))
    Object.assign(text.ledger, { writers: [['other', 1, 9]], trimmed })
    storage.items.set(KEY, JSON.stringify(text))
    await save(tab)
    expect(tab.codes()).toEqual(codes)
  },
)
