import * as devalue from 'devalue'
import { describe, expect, it } from 'vitest'
import { createJSONStorage, persist as zustandPersist } from 'zustand/middleware'
import { createStore as createZustandStore } from 'zustand/vanilla'
import { createCell } from '../../support/stores.ts'
import { createStorage, KEY, openTab, textOf } from '../support.ts'

function load(text, initial, options = {}) {
  const storage = createStorage(text)
  const tab = openTab(storage, { pick: undefined, ...options }, createCell(initial))
  return { ...tab, copy: storage.items.get(`${KEY}.unreadable`) }
}

describe('text with no format and a key named state', () => {
  it.each([
    ['{"todos":["mine"],"state":"CA"}', { todos: [] }],
    ['{"todos":["mine"],"state":"CA"}', 'a text'],
    ['{"todos":["mine"],"state":{"code":"CA"}}', { todos: [] }],
    ['{"todos":["mine"],"state":"CA","version":0}', { todos: [] }],
    ['{"state":["CA"]}', { state: [] }],
  ])('is a parse error and a copy: %s into %j', (text, initial) => {
    const tab = load(text, initial)
    expect([tab.getState(), tab.codes(), tab.copy]).toEqual([initial, ['parse'], text])
  })

  it.each([
    ['{"state":{"a":1},"version":0,"savedAt":5}', {}, { a: 1 }],
    ['{"state":null}', {}, null],
    ['{"state":1,"version":0}', { merge: (a) => ({ a }) }, { a: 1 }],
    ['{"state":1,"version":0}', { version: 1, migrations: { 1: (a) => ({ a }) } }, { a: 1 }],
  ])('opens if it is an envelope: %s', (text, options, state) => {
    expect(load(text, { a: 0 }, options).getState()).toEqual(state)
  })
})

describe('what zustand stored', () => {
  function storeWithZustand(state, json = undefined) {
    const storage = createStorage()
    const options = { name: KEY, storage: createJSONStorage(() => storage, json) }
    createZustandStore(zustandPersist(() => ({}), options)).setState(state)
    return storage.items.get(KEY)
  }

  it('opens through the same replacer and reviver', () => {
    const replacer = (_, value) => (value instanceof Map ? { entries: [...value] } : value)
    const reviver = (_, value) => (Array.isArray(value?.entries) ? new Map(value.entries) : value)
    const serializer = {
      stringify: (state) => JSON.stringify(state, replacer),
      parse: (text) => JSON.parse(text, reviver),
    }
    const state = { byName: new Map([['a', 1]]) }
    expect(
      load(storeWithZustand(state, { replacer, reviver }), {}, { serializer }).getState(),
    ).toEqual(state)
  })

  it.each([devalue, { parse: () => undefined }])(
    'opens as plain JSON if the serializer cannot read it',
    (serializer) => {
      expect(load(storeWithZustand({ a: 1 }), {}, { serializer }).getState()).toEqual({ a: 1 })
    },
  )
})

it("reports the serializer's error for text that is nobody's", () => {
  expect(load('{"a":1}', {}, { serializer: devalue }).errors[0].message).toContain('Invalid input')
})

const long = 'x'.repeat(1_000_000)

it.each([
  ['a damaged tag', textOf({ $Date: long }), {}],
  ['a version', JSON.stringify({ format: 2, version: long }), {}],
  ['a check', textOf(long), { validate: (text) => BigInt(text) }],
])('quotes little of a huge text in the error for %s', (_, text, options) => {
  expect(load(text, '', options).errors[0].message.length).toBeLessThan(700)
})

it("opens zustand's text from a serializer that writes no JSON", () => {
  const serializer = {
    stringify: (value) => btoa(JSON.stringify(value)),
    parse: (text) => JSON.parse(atob(text)),
  }
  const tab = load(serializer.stringify({ state: { a: 1 }, version: 0 }), { a: 0 }, { serializer })
  expect([tab.getState(), tab.codes()]).toEqual([{ a: 1 }, []])
})
