import * as devalue from 'devalue'
import { createCollection, getItem, getItems, setItem } from 'everycase/collection'
import { persist } from 'everycase/persist'
import fc from 'fast-check'
import { readFileSync } from 'node:fs'
import { runInNewContext } from 'node:vm'
import superjson from 'superjson'
import { describe, expect, it } from 'vitest'
import { createJSONStorage, persist as zustandPersist } from 'zustand/middleware'
import { createStore as createZustandStore } from 'zustand/vanilla'
import { createCell } from '../../support/stores.ts'
import { createStorage, KEY, textOf, withoutLedger } from '../support.ts'

function save(state, options = {}) {
  const storage = createStorage()
  const store = createCell<unknown>('not saved yet', { freeze: false })
  let error
  const saved = persist(store, {
    key: KEY,
    storage,
    onError: (thrown) => (error = thrown),
    ...options,
  })
  store.set(state)
  saved.stop()
  return { text: storage.items.get(KEY), error }
}

function load(text, options = {}) {
  const store = createCell<unknown>('not loaded')
  const storage = createStorage(text)
  let error
  persist(store, { key: KEY, storage, onError: (thrown) => (error = thrown), ...options })
  return { state: store.getState(), error, storage }
}

const nest = (levels) => Array.from({ length: levels }).reduce((inner) => [inner], 0)

// Users hold text like this. Add fixtures for a new format, and never change or drop one.
describe('the fixtures of format 1', () => {
  const read = (name) => readFileSync(new URL(`../fixtures/${name}.json`, import.meta.url), 'utf8')
  const ids = ['a', 7, '', '__proto__', '$Date', 'é', '😀']
  const fixtures = [
    [
      'format-1-values',
      { version: 2 },
      {
        text: 'é "😀" </script>\n',
        date: new Date('2026-01-02T03:04:05.678Z'),
        invalidDate: new Date(NaN),
        map: new Map<unknown, unknown>([
          ['a', 1],
          [{ key: 2n }, new Set([undefined])],
        ]),
        numbers: [1.5, NaN, Infinity, -Infinity, -0, -12345678901234567890n],
        missing: undefined,
        lookalikes: [{ $Date: 'data' }, { $$Set: [null] }, { ['__proto__']: true }],
      },
    ],
    [
      'format-1-collection',
      {},
      { rows: createCollection(ids.map((id) => ({ id, at: new Date(0) }))) },
    ],
    ['format-1-devalue', { serializer: devalue }, { pattern: /a+/g, at: new Date(0) }],
  ]

  describe.each(fixtures)('%s', (name, options, state) => {
    it('is what is written today', () => {
      expect(withoutLedger(save(state, options).text)).toBe(read(name))
    })

    const reverseKeys = (_, value) =>
      value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value

    it.each([
      ['as it is', (text) => text],
      ['with a BOM', (text) => `\uFEFF${text}`],
      [
        'with indentation and CRLF',
        (text) => `${JSON.stringify(JSON.parse(text), null, '\t')}\n`.replaceAll('\n', '\r\n'),
      ],
      ['with another key order', (text) => JSON.stringify(JSON.parse(text, reverseKeys))],
    ])('opens whole %s', (_, rewrite) => {
      expect(load(rewrite(read(name)), options).state).toStrictEqual(state)
    })
  })

  it('hold a collection that can still be read and changed', () => {
    const { rows } = load(read('format-1-collection')).state
    expect(getItems(rows).map((row) => row.id)).toEqual(ids)
    expect(getItem(setItem(rows, { id: '7', isNew: true }), 7).isNew).toBe(true)
  })
})

describe('values', () => {
  it('survive a round trip, keys that look like tags included', () => {
    const key = fc.oneof(
      fc.constantFrom(
        '$Date',
        '$$Date',
        '$Map',
        '$Set',
        '$BigInt',
        '$Number',
        '$Undefined',
        '$',
        '$$',
        '__proto__',
        'toJSON',
      ),
      fc.string(),
    )
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 4 },
        fc.oneof(
          fc.constantFrom(null, undefined, true, NaN, -0, Infinity, '\uD800'),
          fc.double(),
          fc.bigInt(),
          fc.date(),
          fc.string({ unit: 'binary' }),
        ),
        fc.array(tie('value'), { maxLength: 3 }),
        fc.dictionary(key, tie('value'), { maxKeys: 2, noNullPrototype: true }),
        fc.array(tie('value'), { maxLength: 3 }).map((items) => new Set(items)),
        fc
          .array(fc.tuple(tie('value'), tie('value')), { maxLength: 3 })
          .map((pairs) => new Map(pairs)),
      ),
    }))
    const defined = value.filter((state) => state !== undefined)
    fc.assert(
      fc.property(
        defined,
        (state) => void expect(load(save(state).text).state).toStrictEqual(state),
      ),
    )
  })

  it('may be shared, 200 levels deep, from another realm or without a prototype', () => {
    const shared = { a: 1 }
    for (const state of [[shared, shared], nest(200)])
      expect(load(save(state).text).state).toEqual(state)
    const foreign = runInNewContext('[new Date(0), new Map([[1, {}]]), Object.create(null)]')
    expect(load(save(foreign).text).state).toStrictEqual([new Date(0), new Map([[1, {}]]), {}])
  })

  const cyclic = { list: [] }
  cyclic.list.push(cyclic)

  it.each([
    ['a function at state.a.0.run', { a: [{ run() {} }] }],
    ['a symbol at state.0', new Set([Symbol()])],
    ['an instance of URL at state.home', new Map([['home', new URL('a:b')]])],
    ['an instance of Registry at state', new (class Registry extends Map {})()],
    ['an instance of Map at state', new (class Map {})()],
    ['a cycle at state.list.0', cyclic],
    ['more than 200 levels at state.0.0', nest(201)],
  ])('cannot store %s', (message, state) => {
    const { text, error } = save(state)
    expect([text, error.code]).toEqual([undefined, 'write'])
    expect(error.message).toContain(`cannot store ${message}`)
  })

  it.each(['2026-01-02T03:00:00Z', '2026-01-02 08:30:00.000+05:30'])(
    'may have a date written as %s',
    ($Date) => {
      expect(load(textOf({ $Date })).state).toEqual(new Date(Date.UTC(2026, 0, 2, 3)))
    },
  )

  it('keep a key with a `$` that is no tag', () => {
    expect(load(textOf({ $ref: 1 })).state).toEqual({ $ref: 1 })
  })
})

describe.each([
  ['devalue', devalue],
  ['superjson', superjson],
])('the serializer %s', (_, serializer) => {
  const state = { pattern: /a/g, home: new URL('a:b') }

  it('stores what the built-in encoding cannot', () => {
    expect(load(save(state, { serializer }).text, { serializer }).state).toEqual(state)
  })

  it('opens text from before it was chosen, and a whole envelope in its own encoding', () => {
    expect(load(save(new Date(0)).text, { serializer }).state).toEqual(new Date(0))
    expect(load(serializer.stringify({ state, version: 0 }), { serializer }).state).toEqual(state)
  })

  it('still lets an older release see that the text is newer', () => {
    expect(load(save(state, { serializer, version: 1 }).text).error.code).toBe('newer')
  })
})

it('opens what zustand stored, as untagged JSON, and migrates it', () => {
  const storage = createStorage()
  const state = { price: { $Number: 'NaN' }, $$: 1 }
  const options = { name: KEY, version: 1, storage: createJSONStorage(() => storage) }
  createZustandStore(zustandPersist(() => ({}), options)).setState(state)
  const migrations = { 2: (stored) => ({ ...stored, isMigrated: true }) }
  expect(load(storage.items.get(KEY), { version: 2, migrations }).state).toEqual({
    ...state,
    isMigrated: true,
  })
})

it('never throws on damaged or random text, and either loads it or keeps it', () => {
  const whole = save({ at: new Date(0), map: new Map([[1n, new Set([NaN])]]) }).text
  const damaged = fc
    .tuple(fc.nat(whole.length), fc.nat(3), fc.string({ maxLength: 2 }))
    .map(([start, length, junk]) => whole.slice(0, start) + junk + whole.slice(start + length))
  const envelope = fc.record(
    { format: fc.jsonValue(), version: fc.jsonValue(), state: fc.jsonValue() },
    { requiredKeys: [] },
  )
  const tooDeep = `{"format":1,"version":0,"state":${'['.repeat(1e5)}${']'.repeat(1e5)}}`
  fc.assert(
    fc.property(
      fc.oneof(
        damaged,
        fc.string({ minLength: 1 }),
        fc.json(),
        envelope.map((fields) => JSON.stringify(fields)),
      ),
      (text) => {
        const { state, error, storage } = load(text)
        expect(state === 'not loaded').toBe(error !== undefined)
        expect(storage.items.get(KEY)).toBe(text)
        expect(storage.items.get(`${KEY}.unreadable`)).toBe(
          error && error.code !== 'newer' ? text : undefined,
        )
      },
    ),
    { examples: [[tooDeep]] },
  )
})
