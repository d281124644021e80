// A collection's items as an array, in order. Looking up each id is slow, so the array of the
// version that was last asked for is kept, and patched to fit the next.
import { changesBetween, findIn, withItems } from './buckets.js'
import { diff, type Diff } from './diff.js'
import type { Collection, Item } from './types.js'

export interface Listing<T extends Item> {
  /** The version of the collection that is listed. */
  version: Collection<T>
  /** Immer's drafts stop working when their recipe ends, so nothing may keep such a listing. */
  hasDrafts: boolean
  /** Each item that `ids` names and the buckets hold, once. */
  items: T[]
  /** `version` itself, or a mended copy if it is not sound (see soundness.ts). */
  sound: Collection<T>
  /**
   * The diff that `items` was patched with, which saves a view from working it out again. Its key
   * is the version before, held weakly so that it can be collected.
   */
  diffFrom: WeakMap<Collection<T>, Diff>
}

/**
 * Versions of a collection share most of their branches, so a listing is filed under each branch.
 * Any version then finds it, even one that a load made, and an undo history holds only one array.
 */
const listingsByBranch = new WeakMap<object, Listing<Item>>()

/** The result is shared between versions: a call for another one overwrites it. */
export function listingOf<T extends Item>(collection: Collection<T>): Listing<T>
export function listingOf(collection: Collection<Item>): Listing<Item> {
  // `Object`, because damaged text may hold anything there, and a WeakMap takes only objects.
  const branches: object[] = Object.values(collection.buckets).map(Object)
  const old = branches.map((branch) => listingsByBranch.get(branch)).find(Boolean)
  if (old?.version === collection) return old

  const next = old && patch(old, collection) ? old : listAfresh(collection, branches)
  if (next.hasDrafts) return next

  // In place, so that the branches of older versions do not keep the old array alive.
  const listing = Object.assign(old ?? {}, next)
  for (const branch of branches) listingsByBranch.set(branch, listing)
  return listing
}

const IMMER_STATE = Symbol.for('immer-state')

function isDraft(part: unknown): boolean {
  return Object(part)[IMMER_STATE] !== undefined
}

function listAfresh(version: Collection<Item>, branches: object[]): Listing<Item> {
  const { ids, buckets } = version
  const items = [...new Set(ids.map((id) => findIn(buckets, id)))].filter((item) => !!item)
  // Every stored item, as a change from an empty tree. Only their number is used.
  const stored = changesBetween({}, buckets)
  const isSound = items.length === ids.length && items.length >= stored.length
  const sound = isSound
    ? version
    : { ids: items.map((item) => item.id), buckets: withItems({}, items) }
  // Items that are class instances are never drafts, but the parts around them may be.
  const hasDrafts = [ids, ...branches.flatMap(Object.values), ...items].some(isDraft)
  return { version, hasDrafts, items, sound, diffFrom: new WeakMap() }
}

/** Brings `listing` to `version`. Returns `false` if either is unsound, or they differ too much. */
function patch(listing: Listing<Item>, version: Collection<Item>): boolean {
  const difference = listing.sound === listing.version && diff(listing.version, version)
  if (!difference || difference.changes.some(({ after }) => isDraft(after))) return false
  if (!patchItems(listing.items, difference, version)) return false
  listing.diffFrom = new WeakMap().set(listing.version, difference)
  listing.version = listing.sound = version
  return true
}

/** Changes `items` in place. Returns `false`, perhaps halfway, if the new version is unsound. */
function patchItems(
  items: Item[],
  { changes, departures, arrivals }: Diff,
  { ids, buckets }: Collection<Item>,
): boolean {
  let storedCount = items.length
  for (const position of departures) items.splice(position, 1)

  for (const { before, after } of changes) {
    if (!before) storedCount++
    if (!after) storedCount--
    const position = before ? items.indexOf(before) : -1
    // It is new or has departed. If it belongs in the list, it is among the arrivals.
    if (position < 0) continue
    // `ids` still names an item that is gone.
    if (!after) return false
    items[position] = after
  }

  for (const position of arrivals) {
    const item = findIn(buckets, ids[position]!)
    // `ids` names an item that is not stored, or names one twice.
    if (!item || items.includes(item)) return false
    items.splice(position, 0, item)
  }
  // Otherwise an item is stored that `ids` does not name.
  return items.length === storedCount
}
