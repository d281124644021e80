// A collection is sound if `ids` names each stored item once, and nothing else. Stored text may not
// be. Its items are then those that `ids` names and the buckets hold.
import { listingOf } from './listing.js'
import type { Buckets, Collection, Item } from './types.js'

const knownSound = new WeakSet<Collection<Item>>()

/** The collection itself if it is sound, and otherwise a sound one with the same items. */
export function sound<T extends Item>(collection: Collection<T>): Collection<T> {
  if (knownSound.has(collection)) return collection
  const version = listingOf(collection).sound!
  knownSound.add(version)
  return version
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
