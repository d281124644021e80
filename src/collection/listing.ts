// The items in order. Looking each one up is slow, so the latest list is kept and patched.
import { align } from './align.js'
import { changesBetween, findIn } from './buckets.js'
import type { Change, Collection, Item } from './types.js'

export interface Listing<T extends Item> extends Collection<T> {
  /** Each item that `ids` names and the buckets hold, once. */
  readonly items: readonly T[]
  /** How many items the buckets hold. */
  readonly stored: number
}

/** Patching scans the list for each change. Beyond this many, starting again is quicker. */
const MOST_PATCHES = 200

/**
 * One slot for all the versions of a collection, found through any branch that they share. So it
 * does not matter who made a version, and a history of them holds one listing.
 */
const slots = new WeakMap<object, { latest: Listing<Item> }>()

export function listingOf<T extends Item>(collection: Collection<T>): Listing<T>
export function listingOf({ ids, buckets }: Collection<Item>): Listing<Item> {
  const branches = Object.values(buckets)
  const slot = branches.map((branch) => slots.get(branch)).find(Boolean) ?? {
    latest: { ids: [], buckets: {}, items: [], stored: 0 },
  }
  const { latest } = slot
  if (latest.ids === ids && latest.buckets === buckets) return latest

  const changes = changesBetween(latest.buckets, buckets)
  const items =
    patch(latest, { ids, buckets }, changes) ??
    [...new Set(ids.map((id) => findIn(buckets, id)))].filter((item) => !!item)
  let { stored } = latest
  for (const { before, after } of changes) stored += Number(!before) - Number(!after)

  for (const branch of branches) slots.set(branch, slot)
  return (slot.latest = { ids, buckets, items, stored })
}

/** Gives up if much has changed, or if on either side an id is doubled or has no item. */
function patch(
  from: Listing<Item>,
  to: Collection<Item>,
  changes: Change<Item>[],
): Item[] | undefined {
  if (changes.length > MOST_PATCHES || from.items.length !== from.ids.length) return
  let items: (Item | undefined)[] = from.items.slice()
  for (const { before, after } of changes) {
    const index = items.indexOf(before)
    if (before && index >= 0) items[index] = after
  }

  if (from.ids !== to.ids) {
    const { places, arrivals } = align(from.ids, to.ids)
    if (arrivals.length > MOST_PATCHES) return
    items = items.filter((_, index) => places[index]! >= 0)
    for (const index of arrivals) {
      const item = findIn(to.buckets, to.ids[index]!)
      if (items.includes(item)) return
      items.splice(index, 0, item)
    }
  }
  return items.every((item) => !!item) ? items : undefined
}
