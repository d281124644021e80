// @vitest-environment jsdom
import { afterEach, expect, it, vi } from 'vitest'
import { promisesDone } from '../../support/deferred.ts'
import { createStorage, KEY, openTab, textOf } from '../support.ts'

const opened = []
const open = (storage, options) => opened[opened.push(openTab(storage, options)) - 1]
const announce = (key, storageArea = localStorage) =>
  dispatchEvent(new StorageEvent('storage', { key, storageArea }))
const storedNotes = () => JSON.parse(localStorage.getItem(KEY)).state.notes

afterEach(() => {
  opened.splice(0).forEach((tab) => tab.saved.stop())
  localStorage.clear()
})

it("applies another tab's write to localStorage, and does not write it back", async () => {
  const tab = open()
  const text = JSON.stringify({ state: { notes: ['other'] } }, null, 2)
  localStorage.setItem(KEY, text)
  announce(KEY)
  await promisesDone()
  expect([tab.notes(), localStorage.getItem(KEY)]).toEqual([['other'], text])
})

it('replays unsaved actions on top, and still waits for the throttle', () => {
  const tab = open(undefined, { throttle: 60_000 })
  tab.write('own')
  for (const notes of [['x'], ['x', 'y']]) {
    localStorage.setItem(KEY, textOf({ notes }))
    announce(KEY)
    expect([tab.notes(), storedNotes()]).toEqual([[...notes, 'own'], notes])
  }
})

it('ignores other keys, other areas, and everything after stop', () => {
  const tab = open()
  localStorage.setItem(KEY, textOf({ notes: ['other'] }))
  announce('another key')
  announce(KEY, sessionStorage)
  tab.saved.stop()
  announce(KEY)
  expect(tab.notes()).toEqual([])
})

it('follows a storage that wraps localStorage', () => {
  const wrapper = createStorage()
  const tab = open(wrapper)
  wrapper.items.set(KEY, textOf({ notes: ['other'] }))
  announce(KEY)
  expect(tab.notes()).toEqual(['other'])
})

it('keeps its state when another tab clears the storage, and saves it at the next change', async () => {
  localStorage.setItem(KEY, textOf({ notes: ['a'] }))
  const tab = open()
  localStorage.clear()
  announce(null)
  await promisesDone()
  expect([tab.notes(), localStorage.length, tab.codes()]).toEqual([['a'], 0, []])
  tab.write('b')
  await promisesDone()
  expect(storedNotes()).toEqual(['a', 'b'])
})

it.each([
  ['pagehide', window],
  ['visibilitychange', document],
])('flushes a throttled write on %s', (type, target) => {
  open(undefined, { throttle: 60_000 }).write('a')
  target.dispatchEvent(new Event(type))
  expect(storedNotes()).toEqual(['a'])
})

it('does not throttle a change that is made once the page is hidden', async () => {
  vi.spyOn(document, 'visibilityState', 'get').mockReturnValue('hidden')
  open(undefined, { throttle: 60_000 }).write('draft')
  await promisesDone()
  expect(storedNotes()).toEqual(['draft'])
})

it('reports a window with no storage and no events, and does not throw', () => {
  vi.stubGlobal('window', {})
  const tab = openTab()
  tab.saved.stop()
  expect(tab.codes()).toEqual(['read'])
})
