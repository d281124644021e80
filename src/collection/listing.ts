// The items in order. Looking each one up is slow, so the latest list is kept and patched.
import { changesBetween, findIn, writeTo } from './buckets.js'
import { diff, type Diff } from './diff.js'
import { WIDTH } from './locate.js'
import type { Collection, Item } from './types.js'

export interface Listing<T extends Item> {
  /** The version that is listed. */
  source?: Collection<T>
  /** Whether `source` was frozen when it was listed. */
  isFrozen?: boolean
  /** Each item that `ids` names and the buckets hold, once. */
  items: T[]
  /** The collection itself if it is sound, and otherwise a sound one with the same items. */
  sound?: Collection<T>
  /** The diff from the version before, which views need too. Weak, to let that version go. */
  step?: WeakMap<Collection<T>, Diff> | undefined
}

/**
 * One listing for all the versions of a collection, found through any branch that they share. So it
 * does not matter who made a version, and a history of them holds one list.
 */
const listings = new WeakMap<object, Listing<Item>>()

/** A call for another version rewrites the result. */
export function listingOf<T extends Item>(collection: Collection<T>): Listing<T>
export function listingOf(collection: Collection<Item>): Listing<Item> {
  let listing: Listing<Item> | undefined
  for (let index = 0; index < WIDTH; index++) {
    listing ??= listings.get(collection.buckets[index]!)
  }
  listing ??= { items: [] }
  // A list made inside an Immer recipe holds drafts, which are dead once the result is frozen.
  const previous = listing.isFrozen === Object.isFrozen(listing.source) ? listing.source : undefined
  if (previous === collection) return listing

  const step = previous && previous === listing.sound ? diff(previous, collection) : undefined
  listing.source = listing.sound = collection
  listing.isFrozen = Object.isFrozen(collection)
  listing.step = step && new WeakMap().set(previous!, step)
  if (!step || !patch(listing.items, step, collection)) rebuild(listing, collection)

  for (let index = 0; index < WIDTH; index++) {
    const branch = collection.buckets[index]
    if (branch) listings.set(branch, listing)
  }
  return listing
}

function rebuild(listing: Listing<Item>, { ids, buckets }: Collection<Item>): void {
  const items = [...new Set(ids.map((id) => findIn(buckets, id)))].filter((item) => !!item)
  listing.items = items
  if (items.length < ids.length || items.length < changesBetween({}, buckets).length) {
    const soundIds = items.map((item) => item.id)
    listing.sound = { ids: soundIds, buckets: writeTo({}, soundIds, items) }
  }
}

/** Follows a step from a sound collection. It fails if the new one turns out not to be sound. */
function patch(
  items: (Item | undefined)[],
  [changes, departures, arrivals]: Diff,
  { ids, buckets }: Collection<Item>,
): boolean {
  let stored = items.length
  for (const index of departures) items.splice(index, 1)
  for (const { before, after } of changes) {
    stored += +!before - +!after
    const index = items.indexOf(before)
    if (index < 0) continue
    if (!after) return false
    items[index] = after
  }
  for (const index of arrivals) {
    const item = findIn(buckets, ids[index]!)
    if (!item || items.includes(item)) return false
    items.splice(index, 0, item)
  }
  return items.length === stored
}
