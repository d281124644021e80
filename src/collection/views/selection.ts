// The sorted list behind `selectIds`, which is changed in place. A position is an item's index in
// the collection's own order, and an index is a place in this list.
import type { Diff } from '../diff.js'
import type { Collection, Item } from '../types.js'

export interface Selection<T extends Item> {
  /** The version of the collection that it selects from. */
  version: Collection<T>
  ids: T['id'][]
  /** The position of each of `ids`, by which its item is found and ties are settled. */
  positions: number[]
}

/**
 * Takes out each item that went, moved or changed, and renumbers the positions of the rest. Returns
 * the positions of the items that came, moved or changed, which may belong in the selection.
 */
export function dropOutdated(
  selection: Selection<Item>,
  { changes, departures, arrivals }: Diff,
  newItems: readonly Item[],
): Set<number> {
  for (const position of departures) {
    drop(selection, position)
    shiftFrom(selection, position, -1)
  }
  for (const position of arrivals) shiftFrom(selection, position, 1)

  const candidates = new Set(arrivals)
  for (const { after } of changes) {
    if (!after) continue
    const position = newItems.indexOf(after)
    drop(selection, position)
    candidates.add(position)
  }
  return candidates
}

function drop({ ids, positions }: Selection<Item>, position: number): void {
  const index = positions.indexOf(position)
  if (index < 0) return
  positions.splice(index, 1)
  ids.splice(index, 1)
}

/** Adds `by` to each position from `start` up. */
function shiftFrom({ positions }: Selection<Item>, start: number, by: number): void {
  for (let index = 0; index < positions.length; index++) {
    // Times 1 or 0. An `if` is several times slower here, since the processor cannot predict it.
    positions[index]! += by * +(positions[index]! >= start)
  }
}

/** Finds the place of each entering position by a binary search. */
export function insertSorted<T extends Item>(
  { ids, positions }: Selection<T>,
  entering: number[],
  comparePositions: (a: number, b: number) => number,
  itemIn: (position: number) => T,
): void {
  // They enter in order, so each search starts just after the last one's place.
  let low = 0
  for (const position of entering.sort(comparePositions)) {
    let high = ids.length
    while (low < high) {
      const middle = (low + high) >>> 1
      if (comparePositions(positions[middle]!, position) < 0) low = middle + 1
      else high = middle
    }
    ids.splice(low, 0, itemIn(position).id)
    positions.splice(low, 0, position)
    low++
  }
}
