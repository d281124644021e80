import { batch } from 'everycase'
import { persist } from 'everycase/persist'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { promisesDone } from '../../support/deferred.ts'
import { createNotes } from '../../support/notes.ts'
import { createCell, fail, insideListener, record } from '../../support/stores.ts'
import { createStorage, KEY, openTab, slowDown, textOf, withoutLedger } from '../support.ts'

afterEach(() => void vi.useRealTimers())

describe('loading', () => {
  it('is done when persist returns, for sync storage, and writes nothing', async () => {
    const storage = createStorage(textOf({ notes: ['a'], filter: 'not picked' }))
    const store = createNotes()
    const onReplace = vi.fn()
    store.onReplace(onReplace)
    const { saved } = openTab(storage, {}, store)
    expect(store.getState()).toEqual({ notes: ['a'], filter: '' })
    expect(onReplace.mock.calls[0][2]).toBe('persist:notes')
    expect([saved.status.getState(), saved.status.getInitialState()]).toEqual(['ready', 'loading'])
    await saved.flush()
    saved.stop()
    expect(storage.writes).toEqual([])
  })

  it('goes from loading to ready with async storage', async () => {
    const slow = slowDown(createStorage(textOf({ notes: ['a'] })))
    const tab = openTab(slow)
    const statuses = record(tab.saved.status)
    slow.release()
    await tab.saved.ready
    expect([statuses, tab.notes()]).toEqual([[['ready', 'loading']], ['a']])
  })

  it.each([
    ['replaces top-level keys', { a: { x: 1 }, b: 2 }, { a: { y: 1 } }, { a: { y: 1 }, b: 2 }],
    ['takes an array whole', [1, 2], [3], [3]],
    ['takes null whole', { a: 1 }, null, null],
    ['takes an object in place of null', null, { a: 1 }, { a: 1 }],
    ['takes a falsy value', 5, 0, 0],
  ])('%s', (_, initial, stored, expected) => {
    const store = createCell(initial)
    persist(store, { key: KEY, storage: createStorage(textOf(stored)) })
    expect(store.getState()).toEqual(expected)
  })

  it('keeps a picked key that the stored text lacks', () => {
    const tab = openTab(createStorage(textOf({ filter: 'f' })), { pick: ['notes', 'filter'] })
    expect(tab.getState()).toEqual({ notes: [], filter: 'f' })
  })

  it('uses `merge` when it is given', () => {
    const merge = (stored, current) => ({
      notes: [...stored.notes, 'merged'],
      filter: `${current.filter}!`,
    })
    const tab = openTab(createStorage(textOf({ notes: ['a'] })), { merge })
    expect(tab.getState()).toEqual({ notes: ['a', 'merged'], filter: '!' })
  })

  it('logs a subscriber that throws, and loads all the same', () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    const store = createNotes()
    store.subscribe(() => fail('subscriber'))
    const tab = openTab(createStorage(textOf({ notes: ['a'] })), {}, store)
    expect([tab.notes(), tab.codes(), logged.mock.calls]).toEqual([
      ['a'],
      [],
      [[new Error('subscriber')]],
    ])
  })

  it('stores nothing and fails in nothing where there is no window', async () => {
    const store = createCell<unknown>(0)
    const onError = vi.fn()
    const saved = persist(store, { key: KEY, onError })
    store.set(() => 'cannot be stored')
    await Promise.all([saved.ready, saved.flush(), saved.clear()])
    saved.stop()
    expect([saved.status.getState(), onError.mock.calls]).toEqual(['ready', []])
  })

  it.each([
    [undefined, 'needs a `key`'],
    [{ key: KEY, version: 1.5 }, 'got the version 1.5'],
    [{ key: KEY, version: -1 }, 'got the version -1'],
    [{ key: KEY, pick: ['length'] }, 'no plain object'],
  ])('refuses the options %o', (options, message) => {
    expect(() => persist(createCell([]), options)).toThrow(message)
  })
})

describe('saving', () => {
  it('writes a burst of changes once, with only the picked keys', async () => {
    const storage = createStorage()
    const tab = openTab(storage, { version: 3 })
    tab.write('a')
    batch(() => ['b', 'c'].forEach(tab.write))
    await promisesDone()
    expect(withoutLedger(storage.items.get(KEY))).toBe(
      '{"format":1,"version":3,"state":{"notes":["a","b","c"]}}',
    )
    expect(storage.writes).toEqual([KEY])
  })

  it('does not touch the storage for other keys, nor write the same text again', async () => {
    const storage = createStorage(textOf({ notes: [] }))
    const tab = openTab(storage)
    const getItem = vi.spyOn(storage, 'getItem')
    tab.filter('x')
    await promisesDone()
    expect(getItem).not.toHaveBeenCalled()
    tab.write('a')
    tab.dispatch({ type: 'erase', note: 'a' })
    await tab.saved.flush()
    expect(storage.writes).toEqual([])
  })

  it('has one write under way at a time, so that they land in order', async () => {
    const storage = createStorage()
    const slow = slowDown(storage)
    const tab = openTab(slow)
    for (const note of 'abcdef') {
      tab.write(note)
      await promisesDone()
      expect(slow.waiting).toHaveLength(1)
      slow.letOneThrough()
    }
    slow.release()
    await promisesDone()
    expect(storage.state().notes.join('')).toBe('abcdef')
  })

  it('writes once per throttle period, and at once on flush', async () => {
    vi.useFakeTimers()
    const storage = createStorage()
    const tab = openTab(storage, { throttle: 100 })
    for (const note of 'ab') {
      tab.write(note)
      await vi.advanceTimersByTimeAsync(49)
    }
    expect(storage.writes).toEqual([])
    await vi.advanceTimersByTimeAsync(2)
    expect(storage.state().notes).toEqual(['a', 'b'])
    tab.write('c')
    void tab.saved.flush()
    expect([storage.state().notes, vi.getTimerCount()]).toEqual([['a', 'b', 'c'], 0])
  })

  it('does not save time travel, but saves the next real change as the state then is', async () => {
    const storage = createStorage()
    const tab = openTab(storage)
    tab.write('real')
    tab.replaceState({ notes: ['past'], filter: '' }, 'devtools')
    tab.filter('x')
    await tab.saved.flush()
    expect(storage.state().notes).toEqual(['real'])
    tab.write('next')
    await tab.saved.flush()
    expect(storage.state().notes).toEqual(['past', 'next'])
  })

  it('flushes, inside a listener, the steps that it has yet to hear of', async () => {
    const storage = createStorage(textOf({ notes: [] }))
    const tab = openTab(storage, { throttle: 60_000 })
    storage.items.set(KEY, textOf({ notes: ['other tab'] }))
    let flushed
    insideListener(() => {
      tab.write('a')
      flushed = tab.saved.flush()
    })
    await flushed
    expect([storage.state().notes, tab.notes()]).toEqual(Array(2).fill(['other tab', 'a']))
  })

  it('resolves any number of flushes that wait for a load', async () => {
    const storage = createStorage(textOf({ notes: [] }))
    const tab = openTab(storage, { validate: async () => true })
    tab.write('a')
    await Promise.all(Array.from({ length: 20_000 }, tab.saved.flush))
    expect(storage.state().notes).toEqual(['a'])
  })

  it('keeps two keys of one store apart', async () => {
    const storage = createStorage(textOf({ notes: ['a'] }))
    storage.items.set('filter', textOf({ filter: 'f' }))
    const tab = openTab(storage)
    persist(tab, { key: 'filter', storage, pick: ['filter'] })
    tab.filter('g')
    await promisesDone()
    expect([tab.getState(), storage.writes]).toEqual([{ notes: ['a'], filter: 'g' }, ['filter']])
  })
})

describe('stop', () => {
  it('saves what is unsaved, and nothing after that', async () => {
    const storage = createStorage()
    const tab = openTab(storage, { throttle: 60_000 })
    tab.write('a')
    tab.saved.stop()
    expect(storage.state().notes).toEqual(['a'])
    tab.write('b')
    tab.saved.stop()
    await tab.saved.flush()
    expect(storage.state().notes).toEqual(['a'])
  })

  it('during a load, saves on top of what is stored and leaves the store alone', async () => {
    const storage = createStorage(textOf({ notes: ['stored'] }))
    const slow = slowDown(storage)
    const tab = openTab(slow)
    insideListener(() => {
      tab.write('before')
      tab.saved.stop()
      tab.write('after')
    })
    slow.release()
    await promisesDone()
    expect([storage.state().notes, tab.notes()]).toEqual([
      ['stored', 'before'],
      ['before', 'after'],
    ])
  })
})

describe('a second persist for the same text', () => {
  it('takes over from the first on one store, so that nothing is applied twice', async () => {
    const storage = createStorage()
    const tab = openTab(storage, { throttle: 60_000 })
    tab.write('a')
    openTab({ ...storage }, {}, tab)
    tab.write('b')
    await tab.saved.flush()
    await promisesDone()
    expect([tab.notes(), storage.state().notes]).toEqual(Array(2).fill(['a', 'b']))
  })

  it('loads only when a stopped one has saved', async () => {
    const storage = createStorage(textOf({ notes: ['old'] }))
    const slow = slowDown(storage)
    const first = openTab(slow)
    first.write('a')
    first.saved.stop()
    const second = openTab({ ...slow })
    expect(openTab(createStorage()).saved.status.getState()).toBe('ready')
    slow.release()
    await second.saved.ready
    expect(second.notes()).toEqual(['old', 'a'])
  })
})

describe('clear', () => {
  it('deletes text of any version, leaves the state alone, and saves again later', async () => {
    const storage = createStorage(textOf({ notes: ['future'] }, 9))
    const tab = openTab(storage)
    tab.write('a')
    await tab.saved.clear()
    await tab.saved.flush()
    expect([storage.items.size, tab.notes(), tab.saved.status.getState()]).toEqual([
      0,
      ['a'],
      'ready',
    ])
    tab.write('b')
    await promisesDone()
    expect(storage.state().notes).toEqual(['a', 'b'])
  })

  it('is not undone by a step that came before it, even inside a listener', async () => {
    const storage = createStorage(textOf({ notes: [] }))
    const tab = openTab(storage)
    insideListener(() => {
      tab.write('a')
      tab.saved.clear()
    })
    await tab.saved.flush()
    expect(storage.items.size).toBe(0)
  })

  it.each([0, 50])(
    'drops a load that is under way, and keeps a later change (throttle %i)',
    async (throttle) => {
      vi.useFakeTimers()
      const storage = createStorage(textOf({ notes: ['private'] }))
      const slow = slowDown(storage)
      const tab = openTab(slow, { throttle })
      tab.saved.flush()
      tab.saved.clear()
      tab.write('a')
      slow.release()
      await vi.runAllTimersAsync()
      expect([storage.state().notes, tab.notes()]).toEqual([['a'], ['a']])
    },
  )

  it('works after stop, and does not start the saving again', async () => {
    const storage = createStorage(textOf({ notes: [] }))
    const tab = openTab(storage)
    tab.saved.stop()
    await tab.saved.clear()
    tab.write('a')
    await promisesDone()
    expect(storage.items.size).toBe(0)
  })

  it('reports a storage that cannot delete, and does not overwrite what it never loaded', async () => {
    const storage = createStorage(textOf({ notes: ['old'] }))
    storage.broken.add('removeItem')
    const slow = slowDown(storage)
    const tab = openTab(slow)
    slow.release()
    await tab.saved.clear()
    expect([tab.codes(), tab.saved.status.getState()]).toEqual([['write'], 'failed'])
    tab.write('a')
    await tab.saved.flush()
    expect(storage.state().notes).toEqual(['old', 'a'])
  })
})
