// A collection is sound if `ids` names each stored item once, and nothing else. One that was loaded
// from hand-edited text may not be. Lists and views then show the items that are in both.
import { listingOf } from './listing.js'
import type { Buckets, Collection, Item } from './types.js'

const knownSound = new WeakSet<Collection<Item>>()

/** The collection itself if it is sound, and otherwise a mended copy. */
export function toSound<T extends Item>(collection: Collection<T>): Collection<T> {
  if (knownSound.has(collection)) return collection
  const { sound } = listingOf(collection)
  knownSound.add(sound)
  return sound
}

/**
 * The result of a write: `collection` itself if nothing changed. No write makes a sound collection
 * unsound, so the result of one is spared the check.
 */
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
