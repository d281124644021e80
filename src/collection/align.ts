export interface Alignment {
  /** For each index of the old list, its index in the new one, or -1. The others ascend. */
  places: Int32Array
  /** The indexes of the new list that `places` does not lead to, ascending. */
  arrivals: number[]
}

/**
 * Pairs the values that two lists have in the same order, in one pass. Where the lists differ, one
 * of the two values came, went or moved. Giving up on both saves finding out which, and leaves at
 * most twice as many unpaired as need be.
 */
export function align<V>(from: readonly V[], to: readonly V[]): Alignment {
  const places = new Int32Array(from.length).fill(-1)
  const arrivals: number[] = []
  const unpaired = new Set<V | undefined>()
  let source = 0
  let target = 0

  while (target < to.length) {
    if (source === from.length) arrivals.push(target++)
    else if (from[source] === to[target]) places[source++] = target++
    else if (unpaired.has(from[source])) source++
    else if (unpaired.has(to[target])) arrivals.push(target++)
    else unpaired.add(from[source]).add(to[target])
  }
  return { places, arrivals }
}
