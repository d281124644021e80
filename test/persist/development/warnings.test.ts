import * as devalue from 'devalue'
import { createCollection } from 'everycase/collection'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { z } from 'zod'
import { promisesDone } from '../../support/deferred.ts'
import { createCell } from '../../support/stores.ts'
import { createStorage, openTab, textOf } from '../support.ts'
import { save } from '../sync/tabs.ts'

let warnings: string[]
const opened = []
const open = (...args) => opened[opened.push(openTab(...args)) - 1]

beforeEach(() => {
  warnings = []
  vi.spyOn(console, 'warn').mockImplementation((message) => warnings.push(message))
})
afterEach(() => opened.splice(0).forEach((tab) => tab.saved.stop()))

const once = (text: string) => [expect.stringContaining(text)]

describe('a save that would not load back', () => {
  it.each([
    ['`validate` refuses (Too small', z.string().min(1)],
    [
      '`validate` refuses (Too small',
      z
        .string()
        .min(1)
        .refine(async () => true),
    ],
    ['`validate` changes', z.string().transform((text) => new Date(text))],
  ])('warns once that %s', async (message, note) => {
    const tab = open(createStorage(), { validate: z.object({ notes: z.array(note) }) })
    for (const note of ['', '']) await save(tab, note)
    expect(warnings).toEqual(once(message))
  })

  it.each([
    [{ b: new Date(0), a: 1 }, z.object({ a: z.number(), b: z.date() }), undefined],
    [{ home: new URL('a:b') }, () => true, devalue],
  ])('does not warn of %j, which comes back equal', async (state, validate, serializer) => {
    open(createStorage(), { pick: undefined, validate, serializer }, createCell({})).set(state)
    await promisesDone()
    expect(warnings).toEqual([])
  })

  it('is not even checked in production', async () => {
    vi.stubEnv('NODE_ENV', 'production')
    const validate = vi.fn()
    await save(open(createStorage(), { validate }), '')
    expect(validate).not.toHaveBeenCalled()
  })
})

describe('a load that drops a nested key', () => {
  const initial = {
    view: { grid: { size: 1, gap: 2 }, optional: undefined },
    rows: createCollection([{ id: 'seed' }]),
  }
  const load = (stored, options = {}) =>
    open(createStorage(textOf(stored)), { pick: undefined, ...options }, createCell(initial))

  it('warns once, with its path', async () => {
    const storage = createStorage(textOf({ view: { grid: { size: 5 } } }))
    const tab = open(storage, { pick: undefined }, createCell(initial))
    storage.items.set('notes', textOf({ view: {} }))
    await tab.saved.flush()
    expect(warnings).toEqual(once('no `view.grid.gap`'))
  })

  it.each([
    [{ view: {} }, { merge: (_, current) => current }],
    [{ view: {} }, { validate: () => true }],
    [{ view: { grid: null }, rows: createCollection() }, {}],
    [null, {}],
  ])('does not warn of %j with %j', (stored, options) => {
    load(stored, options)
    expect(warnings).toEqual([])
  })
})

describe('a store that is persisted under a second key', () => {
  it.each([
    ['loaded', ['notes'], () => {}],
    ['loaded whole', undefined, () => {}],
    ['has yet to save', ['notes'], (tab) => tab.write('mine')],
  ])('warns if it holds what it %s', (how, pick, act) => {
    const storage = createStorage(
      how.startsWith('loaded') ? textOf({ notes: ['mine'] }) : undefined,
    )
    const tab = open(storage, { pick })
    act(tab)
    tab.saved.stop()
    open(storage, { key: 'other user', pick }, tab)
    expect(warnings).toEqual(once('still holds the data of "notes"'))
  })

  it.each([
    ['was reset', { key: 'other' }, (tab) => tab.replaceState(tab.getInitialState())],
    ['picks other keys', { key: 'other', pick: ['filter'] }, () => {}],
    ['comes back to the same key', {}, () => {}],
  ])('does not warn if it %s', (_, options, act) => {
    const storage = createStorage(textOf({ notes: ['mine'] }))
    const tab = open(storage)
    tab.saved.stop()
    act(tab)
    open(storage, options, tab)
    expect(warnings).toEqual([])
  })
})

describe('a save that drops the keys of another persist', () => {
  it.each([[['filter']], [undefined]])('warns once if that picks %j', async (pick) => {
    const storage = createStorage(textOf({ notes: [], filter: 'theirs', nobodys: 1 }))
    open(storage, { pick })
    const tab = open(storage)
    for (const note of 'ab') await save(tab, note)
    expect(warnings).toEqual(once('has dropped `filter`'))
  })

  it('does not warn if that has stopped, or its keys were never stored here', async () => {
    const storage = createStorage(textOf({ notes: [], filter: 'theirs' }))
    open(storage, { pick: ['filter'] }).saved.stop()
    await save(open(storage), 'a')
    open(createStorage(), { pick: ['filter'] })
    const tab = open(createStorage())
    for (const note of 'ab') await save(tab, note)
    expect(warnings).toEqual([])
  })
})
