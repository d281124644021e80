// A collection is sound if `ids` names each stored item once, and nothing else. Stored text may not
// be. Its items are then those that `ids` names and the buckets hold.
import { writeTo } from './buckets.js'
import { listingOf } from './listing.js'
import type { Buckets, Collection, Item } from './types.js'

const knownSound = new WeakSet<Collection<Item>>()

export function isSound(collection: Collection<Item>): boolean {
  if (knownSound.has(collection)) return true
  const { ids, items, stored } = listingOf(collection)
  if (items.length !== ids.length || stored !== ids.length) return false
  knownSound.add(collection)
  return true
}

/** The result of a write. Writes keep a collection sound, so it needs no check of its own. */
export function nextVersion<T extends Item>(
  collection: Collection<T>,
  ids: readonly T['id'][],
  buckets: Buckets<T>,
): Collection<T> {
  if (ids === collection.ids && buckets === collection.buckets) return collection
  const next = { ids, buckets }
  if (knownSound.has(collection)) knownSound.add(next)
  return next
}

/** `ids`, without those that are doubled or have no item. */
export function soundIds<T extends Item>(collection: Collection<T>): readonly T['id'][] {
  return isSound(collection) ? collection.ids : listingOf(collection).items.map(({ id }) => id)
}

/** `buckets`, without the items that `ids` does not name. */
export function soundBuckets<T extends Item>(collection: Collection<T>): Buckets<T> {
  if (isSound(collection)) return collection.buckets
  return writeTo<T>(
    {},
    listingOf(collection).items.map((item) => [item.id, item]),
  )
}
