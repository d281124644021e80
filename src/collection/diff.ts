import { changesBetween } from './buckets.js'
import type { Change, Collection, Id, Item } from './types.js'

/** How the order changed. An id that moved is both a departure and an arrival. */
interface OrderDiff {
  /** Positions in the old `ids` to take out. Descending, so that none shifts those still to go. */
  departures: number[]
  /** Positions in the new `ids` to put in after that, ascending. */
  arrivals: number[]
}

/** What turns one version of a collection into another. */
export interface Diff extends OrderDiff {
  changes: Change<Item>[]
}

/** Following a difference costs a scan of a list. Beyond this many, starting again is quicker. */
const MAX_DIFFERENCES = 500

/** Returns `undefined` if there are too many differences to follow one by one. */
export function diff(before: Collection<Item>, after: Collection<Item>): Diff | undefined {
  const changes = changesBetween(before.buckets, after.buckets)
  const changedIds = new Set(changes.map(({ before, after }) => (before ?? after)?.id))
  const lists = { changes, ...diffOrder(before.ids, after.ids, changedIds) }
  return Object.values(lists).some((list) => list.length > MAX_DIFFERENCES) ? undefined : lists
}

/**
 * Walks the two lists side by side, once. Where they disagree, an id in `displaced` takes the blame:
 * it departs from the old list, or arrives in the new one. The result is always right. After several
 * moves it may not be the shortest, and take out and put back ids that stayed.
 */
function diffOrder(
  oldIds: readonly Id[],
  newIds: readonly Id[],
  displaced: Set<unknown>,
): OrderDiff {
  const departures: number[] = []
  const arrivals: number[] = []
  if (oldIds === newIds) return { departures, arrivals }

  let oldIndex = 0
  let newIndex = 0
  while (oldIndex < oldIds.length && newIndex < newIds.length) {
    const oldId = oldIds[oldIndex]!
    const newId = newIds[newIndex]!
    if (oldId === newId) {
      oldIndex++
      newIndex++
    } else if (displaced.has(oldId) || oldIds[oldIndex + 1] === newId) {
      departures.push(oldIndex++)
    } else if (displaced.has(newId) || newIds[newIndex + 1] === oldId) {
      arrivals.push(newIndex++)
    } else {
      // Skipping one id does not line the lists up. Finding the one at fault would take a search,
      // so count both as moved.
      displaced.add(oldId).add(newId)
    }
  }
  while (oldIndex < oldIds.length) departures.push(oldIndex++)
  while (newIndex < newIds.length) arrivals.push(newIndex++)
  return { departures: departures.reverse(), arrivals }
}
