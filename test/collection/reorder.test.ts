import { createCollection, getItems, moveItem, removeItem, removeItems } from 'everycase/collection'
import { describe, expect, it } from 'vitest'
import { rows } from './support.ts'

const four = createCollection(rows(4))

describe('moveItem', () => {
  it.each([
    [0, 3, [1, 2, 0, 3]],
    [3, 0, [3, 0, 1, 2]],
    [1, undefined, [0, 2, 3, 1]],
    ['2', '1', [0, 2, 1, 3]],
  ])('puts %o before %o, and leaves the buckets as they are', (id, beforeId, ids) => {
    const moved = moveItem(four, id, beforeId)
    expect(moved.ids).toEqual(ids)
    expect(moved.buckets).toBe(four.buckets)
    expect(four.ids).toEqual([0, 1, 2, 3])
  })

  it.each([
    [1, 2],
    [1, 1],
    [3, undefined],
    ['missing', 0],
    ['missing', undefined],
    [0, 'missing'],
  ])('returns the same collection for %o before %o', (id, beforeId) => {
    expect(moveItem(four, id, beforeId)).toBe(four)
  })
})

describe('removeItems', () => {
  it('removes each id of any iterable, once, and skips those that are missing', () => {
    for (const ids of [[2, '0', 2, 'missing'], new Set([0, 2]), [0, 2].values()]) {
      expect(getItems(removeItems(four, ids)).map(({ id }) => id)).toEqual([1, 3])
    }
  })

  it('returns the same collection when there is nothing to remove', () => {
    expect(removeItems(four, [])).toBe(four)
    expect(removeItems(four, ['missing'])).toBe(four)
  })

  it('stores what removing one by one would, down to an empty collection', () => {
    const full = createCollection(rows(3000))
    const some = full.ids.filter((id) => id % 7)
    expect(removeItems(full, some)).toEqual(some.reduce(removeItem, full))
    expect(removeItems(full, full.ids)).toEqual({ ids: [], buckets: {} })
  })
})
