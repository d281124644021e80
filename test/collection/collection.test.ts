import { at } from 'everycase'
import {
  createCollection,
  getItem,
  getItems,
  itemAt,
  removeItem,
  setItem,
  setItems,
  updateItem,
} from 'everycase/collection'
import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { createCell, record } from '../support/stores.ts'

const rows = (count) => Array.from({ length: count }, (_, id) => ({ id, n: 0 }))

it('keeps its stored layout: two levels of the FNV-1a hash, then the id', () => {
  // The published FNV-1a values of "a" and "" are 0xe40c292c and 0x811c9dc5.
  expect(JSON.stringify(createCollection([{ id: 'a' }, { id: '' }]))).toBe(
    '{"ids":["a",""],"buckets":{"16":{"4":{"#":{"id":""}}},"28":{"16":{"#a":{"id":"a"}}}}}',
  )
})

it('returns the same collection when nothing changes', () => {
  const collection = createCollection(rows(3))
  const unchanged = [
    setItem(collection, getItem(collection, 1)),
    setItems(collection, getItems(collection)),
    updateItem(collection, 1, (item) => item),
    updateItem(collection, 'missing', (item) => ({ ...item })),
    removeItem(collection, 'missing'),
  ]
  for (const result of unchanged) expect(result).toBe(collection)
})

it('copies one branch to change one item, and keeps `ids`', () => {
  const before = createCollection(rows(5000))
  const after = updateItem(before, '7', (item) => ({ ...item, n: 1 }))
  const copied = Object.keys(after.buckets).filter(
    (key) => after.buckets[key] !== before.buckets[key],
  )
  expect(copied).toHaveLength(1)
  expect(after.ids).toBe(before.ids)
  expect([getItem(before, 7).n, getItem(after, 7).n]).toEqual([0, 1])
})

it('leaves nothing behind when it is emptied', () => {
  const full = createCollection(rows(3000))
  expect(full.ids.reduce(removeItem, full)).toEqual({ ids: [], buckets: {} })
})

it.each(['development', 'production'])('refuses an update that changes the id, in %s', (mode) => {
  vi.stubEnv('NODE_ENV', mode)
  const collection = createCollection(rows(1))
  expect(() => updateItem(collection, 0, () => ({ id: 5 }))).toThrow('changed the id "0" to "5"')
  expect(() => updateItem(collection, 0, () => undefined)).toThrow('to "undefined"')
})

it.each([undefined, null, NaN, Infinity, {}])('refuses %o as an id', (id) => {
  expect(() => createCollection([{ id }])).toThrow('an id must be a string or a finite number')
})

it('wakes only the row whose item changed, came or went', () => {
  const store = createCell({ rows: createCollection(rows(3000)) })
  const woken: unknown[] = []
  for (let id = 0; id <= 3000; id++) {
    itemAt(at(store, 'rows'), id).subscribe((item) => woken.push([id, item?.n]))
  }
  store.set({ rows: setItem(store.getState().rows, { id: 7, n: 1 }) })
  store.set({ rows: setItem(store.getState().rows, { id: 3000, n: 2 }) })
  store.set({ rows: removeItem(store.getState().rows, 8) })
  expect(woken).toEqual([
    [7, 1],
    [3000, 2],
    [8, undefined],
  ])
})

it('equals a Map plus an array, also after a trip through JSON', () => {
  const id = fc.oneof(fc.constantFrom('__proto__', 'constructor', '', '#', '1', 1, 1.5), fc.nat(40))
  const item = fc.record({ id, n: fc.nat() }, { noNullPrototype: true })
  const operation = fc.oneof(
    fc.record({ set: fc.array(item) }),
    fc.record({ update: id }),
    fc.record({ remove: id }),
    fc.record({ reload: fc.constant(true) }),
  )
  const bump = (row) => ({ ...row, n: row.n + 1 })
  fc.assert(
    fc.property(fc.array(operation, { maxLength: 25, size: 'max' }), id, (operations, watched) => {
      // The store freezes each version, so an operation that mutates its input throws.
      const store = createCell(createCollection())
      const heard = record(itemAt(store, watched))
      const items = new Map()
      let order: string[] = []

      for (const { set, update, remove, reload } of operations) {
        const before = store.getState()
        if (reload) store.set(JSON.parse(JSON.stringify(before)))
        else if (set) store.set(setItems(before, set))
        else
          store.set(
            remove === undefined ? updateItem(before, update, bump) : removeItem(before, remove),
          )

        for (const row of set ?? []) {
          if (!items.has(`${row.id}`)) order.push(`${row.id}`)
          items.set(`${row.id}`, row)
        }
        if (items.has(`${update}`)) items.set(`${update}`, bump(items.get(`${update}`)))
        items.delete(`${remove}`)
        order = order.filter((key) => items.has(key))

        const after = store.getState()
        expect(after.ids.map(String)).toEqual(order)
        expect(getItems(after)).toEqual(order.map((key) => items.get(key)))
        expect(getItem(after, watched)).toEqual(items.get(`${watched}`))
        expect(heard.at(-1)?.[0]).toEqual(items.get(`${watched}`))
        if (!reload) expect(after.ids === before.ids).toBe(after.ids.length === before.ids.length)
      }
    }),
  )
})
