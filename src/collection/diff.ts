import { changesBetween } from './buckets.js'
import type { Change, Collection, Id, Item } from './types.js'

/** What turns one version of a collection into another. */
export type Diff = [
  changes: Change<Item>[],
  /** Indexes of the old `ids` to take out, descending. */
  departures: number[],
  /** Indexes of the new `ids` to put in after that, ascending. */
  arrivals: number[],
]

/** Each difference costs a scan of a list. Beyond this many, starting again is quicker. */
const MOST_DIFFERENCES = 500

/**
 * Returns nothing if there are too many differences to follow one by one. It finds a single add,
 * removal or move exactly. With several, it may name as many ids again that stayed where they were.
 */
export function diff(before: Collection<Item>, after: Collection<Item>): Diff | undefined {
  const from = before.ids
  const to = after.ids
  const departures: number[] = []
  const arrivals: number[] = []
  const unpaired = new Set<Id | undefined>()
  let source = from === to ? from.length : 0
  let target = source

  while (source < from.length && target < to.length) {
    const old = from[source]
    const next = to[target]
    if (old === next) {
      source++
      target++
    } else if (unpaired.has(old) || from[source + 1] === next) departures.push(source++)
    else if (unpaired.has(next) || to[target + 1] === old) arrivals.push(target++)
    // One of the two came, went or moved. Giving up on both saves finding out which.
    else unpaired.add(old).add(next)
  }
  while (source < from.length) departures.push(source++)
  while (target < to.length) arrivals.push(target++)

  const parts: Diff = [
    changesBetween(before.buckets, after.buckets),
    departures.reverse(),
    arrivals,
  ]
  return parts.some((part) => part.length > MOST_DIFFERENCES) ? undefined : parts
}
