// The sorted list behind `selectIds`. It is changed in place.
import type { Diff } from '../diff.js'
import type { Item } from '../types.js'

/** The selected ids, and where each is in the collection's own order, which settles ties. */
export type Selection<T extends Item> = [ids: T['id'][], positions: number[]]

/** Takes out what changed, went or moved, and returns the positions of what may have to come in. */
export function dropChanged(
  [ids, positions]: Selection<Item>,
  [changes, departures, arrivals]: Diff,
  items: readonly Item[],
): Set<number> {
  function drop(position: number): void {
    const index = positions.indexOf(position)
    if (index < 0) return
    positions.splice(index, 1)
    ids.splice(index, 1)
  }
  function shift(start: number, by: number): void {
    for (let index = 0; index < positions.length; index++) {
      // No `if`: one that goes either way at random is several times slower.
      positions[index]! += by * +(positions[index]! >= start)
    }
  }

  for (const position of departures) {
    drop(position)
    shift(position, -1)
  }
  for (const position of arrivals) shift(position, 1)

  const candidates = new Set(arrivals)
  for (const { after } of changes) {
    if (!after) continue
    const position = items.indexOf(after)
    drop(position)
    candidates.add(position)
  }
  return candidates
}

/** Finds the place of each entering position by a binary search. */
export function insertSorted<T extends Item>(
  [ids, positions]: Selection<T>,
  entering: number[],
  order: (a: number, b: number) => number,
  itemAt: (position: number) => T,
): void {
  let low = 0
  for (const position of entering.sort(order)) {
    let high = ids.length
    while (low < high) {
      const middle = (low + high) >>> 1
      if (order(positions[middle]!, position) < 0) low = middle + 1
      else high = middle
    }
    ids.splice(low, 0, itemAt(position).id)
    positions.splice(low++, 0, position)
  }
}
