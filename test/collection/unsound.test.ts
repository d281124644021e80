import {
  changedItems,
  createCollection,
  getItem,
  getItems,
  moveItem,
  removeItem,
  removeItems,
  selectIds,
  selectSum,
  setItem,
} from 'everycase/collection'
import { describe, expect, it } from 'vitest'
import { loadedOver, rows, throughJson } from './support.ts'

const collectionOf = (letters) => createCollection([...letters].map((id) => ({ id })))
const stored = (ids, items) => throughJson({ ids: [...ids], buckets: collectionOf(items).buckets })
const idsOf = (collection) => getItems(collection).map(({ id }) => id)

describe.each([
  ['names an absent item', 'axb', 'ab'],
  ['names an absent item twice', 'xaxb', 'ab'],
  ['names an item twice', 'aba', 'ab'],
  ['leaves out a stored item', 'ab', 'abx'],
  ['names an absent item and leaves out a stored one', 'axb', 'aby'],
])('a stored collection whose `ids` %s', (_, ids, items) => {
  const collection = stored(ids, items)

  it('has each item that is both named and stored, once', () => {
    expect(idsOf(collection)).toEqual(['a', 'b'])
    expect(selectIds()(collection)).toEqual(['a', 'b'])
    expect(selectSum(() => 1)(collection)).toBe(2)
    expect(changedItems(createCollection(), collection)).toHaveLength(2)
  })

  it('lists an item once after it is set', () => {
    const next = setItem(collection, { id: 'x' })
    expect(next.ids).toEqual(['a', 'b', 'x'])
    expect(changedItems(collection, next)).toEqual([{ before: undefined, after: { id: 'x' } }])
  })

  it.each(['a', 'x'])('holds no trace of %s after it is removed', (id) => {
    for (const next of [removeItem(collection, id), removeItems(collection, [id])]) {
      expect(next.ids).not.toContain(id)
      expect(getItem(next, id)).toBeUndefined()
      expect(idsOf(next)).toEqual(['a', 'b'].filter((other) => other !== id))
    }
  })

  it('moves its items, and nothing else', () => {
    expect(moveItem(collection, 'a').ids).toEqual(['b', 'a'])
    expect(moveItem(collection, 'x', 'a')).toBe(collection)
    expect(moveItem(collection, 'b', 'x')).toBe(collection)
  })

  it('stays the same collection when nothing changes', () => {
    expect(removeItem(collection, 'missing')).toBe(collection)
    expect(setItem(collection, getItem(collection, 'a')!)).toBe(collection)
  })
})

it('keeps an item that `ids` leaves out through other writes', () => {
  const next = moveItem(removeItem(setItem(stored('ab', 'abx'), { id: 'c' }), 'a'), 'b')
  expect(getItem(next, 'x')).toEqual({ id: 'x' })
})

it.each([
  ['gone', undefined],
  ['null', null],
])('notices an item that a load left %s, though `ids` is the same', (_, value) => {
  const first = createCollection(rows(200))
  const count = selectSum(() => 1)
  const all = selectIds()
  expect([count(first), all(first).length]).toEqual([200, 200])
  const text = JSON.stringify(first, (key, part) => (key === '#7' ? value : part))
  const loaded = loadedOver(first, JSON.parse(text))
  expect(loaded.ids).toBe(first.ids)
  expect([count(loaded), all(loaded).length, getItems(loaded).length]).toEqual([199, 199, 199])
})
