import { undoHistory } from 'everycase/undo'
import { describe, expect, it } from 'vitest'
import { promisesDone } from '../../support/deferred.ts'
import { createCell } from '../../support/stores.ts'
import { createStorage, KEY, openTab, slowDown, textOf } from '../support.ts'
import { openDeafTab, passTime, save } from './tabs.ts'

describe('a repair does not bring back what a removal took', () => {
  it('if a tab that saw the removal has written since', async () => {
    const storage = createStorage()
    const [a, b] = [openDeafTab(storage), openDeafTab(storage)]
    await save(b, 'b')
    await save(a, 'private')
    await b.saved.clear()
    await save(b, 'later')
    await save(a)
    expect([storage.state().notes, a.notes()]).toEqual(Array(2).fill(['b', 'later']))
  })

  it('if a tab that opened later has', async () => {
    const storage = createStorage()
    const tab = openDeafTab(storage)
    await save(tab, 'private')
    storage.items.clear()
    passTime(6000)
    await save(openDeafTab(storage), 'later')
    await save(tab)
    expect([storage.state().notes, tab.codes()]).toEqual([['later'], []])
  })

  it('if it hears of the removal only after that write', async () => {
    const storage = createStorage()
    const [tab, other] = [openTab(storage), openTab(storage)]
    await save(tab, 'private')
    void other.saved.clear()
    await save(openDeafTab(storage), 'later')
    expect([storage.state().notes, tab.notes()]).toEqual([['later'], ['later']])
  })
})

describe('resetOnRemove', () => {
  const options = { resetOnRemove: true }

  it('signs out every tab, drops unsaved steps, and writes nothing until a change', async () => {
    const storage = createStorage(textOf({ notes: ['private'] }))
    const [a, b] = [openTab(storage, options), openTab(storage, { ...options, throttle: 60_000 })]
    const history = undoHistory(b)
    b.filter('not picked')
    b.write('unsaved')
    await a.saved.clear()
    history.undo()
    await save(b)
    expect([a.notes(), b.getState()]).toEqual([[], { notes: [], filter: 'not picked' }])
    expect([storage.items.size, b.saved.isSaved.getState()]).toEqual([0, true])
    await save(b, 'new')
    expect([storage.state().notes, a.notes()]).toEqual([['new'], ['new']])
  })

  it('resets a state that is no object, at once, and keeps a change made meanwhile', async () => {
    const storage = createStorage(textOf(['private']))
    const slow = slowDown(storage)
    const tab = openTab(slow, { ...options, pick: undefined }, createCell([]))
    slow.release()
    await tab.saved.ready
    void tab.saved.clear()
    expect(tab.getState()).toEqual([])
    tab.set(['new'])
    await promisesDone()
    expect(storage.state()).toEqual(['new'])
  })

  it('does not take an empty storage at the start for a removal', async () => {
    const slow = slowDown(createStorage())
    const tab = openTab(slow, options)
    tab.write('early')
    slow.release()
    await promisesDone()
    expect(tab.notes()).toEqual(['early'])
  })

  it.each([undefined, 'own'])(
    'notices a removal that a new text already covers (%s)',
    async (own) => {
      const storage = createStorage(textOf({ notes: ['private'] }))
      const [a, b] = [0, 1].map(() => openDeafTab(storage, { ...options, throttle: 60_000 }))
      if (own) await save(b, own)
      b.write('unsaved')
      await a.saved.clear()
      await save(a, 'next user')
      await save(b)
      expect([storage.state().notes, b.notes()]).toEqual(Array(2).fill(['next user']))
    },
  )

  describe.each([false, true])(
    'a write that covers the removal (had a ledger: %s)',
    (hadLedger) => {
      async function signOutInRace(afterClear = (_) => {}) {
        const storage = createStorage(textOf({ notes: ['private'] }))
        const [a, b] = [openDeafTab(storage, options), openDeafTab(storage, options)]
        if (hadLedger) await save(a, 'more')
        const stale = storage.items.get(KEY)
        await a.saved.clear()
        await afterClear(a)
        storage.items.set(KEY, stale)
        await save(b, 'racing')
        return { storage, a, b }
      }

      it('is removed in its turn', async () => {
        const { storage, a, b } = await signOutInRace()
        for (const tab of [a, b]) await save(tab)
        expect([storage.items.size, a.notes(), b.notes()]).toEqual([0, [], []])
      })

      it('gives way to what was written after the removal', async () => {
        const { storage, a, b } = await signOutInRace((tab) => save(tab, 'new'))
        for (const tab of [a, b]) await save(tab)
        expect([storage.state().notes, a.notes(), b.notes()]).toEqual(Array(3).fill(['new']))
      })

      it('costs no later edit if another tab removes it first', async () => {
        const { storage, a } = await signOutInRace()
        storage.broken.add('removeItem')
        await save(a)
        storage.items.clear()
        await save(a, 'new')
        expect(storage.state().notes).toEqual(['new'])
      })

      it('is loaded if it comes long after, as a restored backup does', async () => {
        const { a } = await signOutInRace()
        passTime(11_000)
        await save(a)
        expect(a.notes()).toContain('private')
      })
    },
  )

  it.each([
    [true, ['other']],
    [false, [`${KEY}.unreadable`, `${KEY}.unreadable.3`, 'other']],
  ])('set to %s, leaves the keys %j after clear', async (resetOnRemove, keys) => {
    const storage = createStorage('damaged')
    const tab = openTab(storage, { resetOnRemove })
    storage.items.set(`${KEY}.unreadable.3`, 'older').set('other', 'kept')
    await tab.saved.clear()
    expect([...storage.items.keys()]).toEqual(keys)
  })
})

it('doubles no edit that came back through text with no ledger and a removal', async () => {
  const storage = createStorage()
  const [a, b] = [openDeafTab(storage), openDeafTab(storage)]
  await save(a, 'a')
  storage.items.set(KEY, textOf({ notes: ['a', 'by hand'] }))
  await save(b)
  await b.saved.clear()
  await save(b, 'b')
  await save(a)
  expect(storage.state().notes).toEqual(['a', 'by hand', 'b'])
})

it('repairs an edit made after a removal, if a tab that had not heard of that covers it', async () => {
  const storage = createStorage()
  const [a, b] = [openDeafTab(storage), openDeafTab(storage)]
  await save(a, 'old')
  const stale = storage.items.get(KEY)
  await a.saved.clear()
  await save(a, 'a')
  storage.items.set(KEY, stale)
  await save(b, 'b')
  await save(a)
  expect(storage.state().notes).toEqual(['old', 'b', 'a'])
})

it.each([
  [0, ['first', 'unsaved']],
  [6000, ['first']],
])(
  'takes a first write %i ms after text with no ledger for a race, or else a sign-out',
  async (time, notes) => {
    const storage = createStorage(textOf({ notes: ['by hand'] }))
    const tab = openDeafTab(storage, { resetOnRemove: true, throttle: 60_000 })
    tab.write('unsaved')
    storage.items.clear()
    passTime(time)
    await save(openDeafTab(storage), 'first')
    await save(tab)
    expect(storage.state().notes).toEqual(notes)
  },
)

it('stays signed out if `clear()` comes during the first load, and the removal fails once', async () => {
  const storage = createStorage(textOf({ notes: ['private'] }))
  const slow = slowDown(storage)
  const tab = openTab(slow, { resetOnRemove: true })
  storage.broken.add('removeItem')
  slow.release()
  await tab.saved.clear()
  storage.broken.clear()
  await save(tab)
  expect([tab.notes(), storage.items.size, tab.codes()]).toEqual([[], 0, ['write']])
})

it.each([
  { firstReadFails: true, isTakenOver: false },
  { firstReadFails: false, isTakenOver: true },
  { firstReadFails: true, isTakenOver: true },
])('stays signed out after a failed removal: %o', async ({ firstReadFails, isTakenOver }) => {
  const storage = createStorage(textOf({ notes: ['private'] }))
  storage.broken.add('removeItem')
  if (firstReadFails) storage.broken.add('getItem')
  const tab = openTab(storage, { resetOnRemove: true })
  await tab.saved.clear()
  storage.broken.clear()
  await save(isTakenOver ? openTab(storage, { resetOnRemove: true }, tab) : tab)
  expect([tab.notes(), storage.items.size]).toEqual([[], 0])
})

it('stores a sign-in that follows `clear()` while a load and a save are waiting', async () => {
  const storage = createStorage(textOf({ notes: ['private'] }))
  const slow = slowDown(storage)
  const tab = openTab(slow, { resetOnRemove: true })
  void tab.saved.flush()
  void tab.saved.clear()
  tab.write('next user')
  slow.release()
  await save(tab)
  expect([tab.notes(), storage.state().notes]).toEqual([['next user'], ['next user']])
})

it.each([[[]], [['seed']]])(
  "keeps an app's tests apart, if each puts %j in the storage and stops no store",
  async (seed) => {
    const storage = createStorage()
    for (const note of 'abc') {
      storage.items.clear()
      if (seed.length) storage.items.set(KEY, textOf({ notes: seed }))
      const tab = openTab(storage)
      await save(tab, note)
      expect([tab.notes(), storage.state().notes]).toEqual(Array(2).fill([...seed, note]))
    }
  },
)

it("leaves a later user's text alone, though its own sign-out could neither read nor remove", async () => {
  const storage = createStorage(textOf({ notes: ['first user'] }))
  storage.broken.add('getItem').add('removeItem')
  const failing = openDeafTab(storage, { resetOnRemove: true })
  await failing.saved.clear()
  storage.broken.clear()
  storage.items.clear()
  passTime(1000)
  await save(openDeafTab(storage), 'next user')
  await save(failing)
  expect([storage.state().notes, failing.notes()]).toEqual([['next user'], ['next user']])
})
