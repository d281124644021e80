import { align } from '../align.js'
import { listingOf } from '../listing.js'
import type { Collection, Item } from '../types.js'

export interface IdsOptions<T> {
  /** Which items to include. By default, all. */
  where?: ((item: T) => boolean) | undefined
  /** As for `Array.prototype.sort`. Ties keep the collection's order. */
  compare?: ((a: T, b: T) => number) | undefined
}

/**
 * Makes a view of the ids that pass `where`, sorted by `compare`. It calls them only for what changed
 * since its last call, and returns the same array until the content changes. Both must be pure.
 *
 * @example
 * const openIds = selectIds<Todo>({ where: (todo) => !todo.done, compare: (a, b) => a.due - b.due })
 * const ids = useStore(store, (state) => openIds(state.todos))
 */
export function selectIds<T extends Item>({ where, compare }: IdsOptions<T> = {}): (
  collection: Collection<T>,
) => readonly T['id'][] {
  let seen: readonly T[] = []
  let selected: number[] = []
  let ids: readonly T['id'][] = []

  return (collection) => {
    const { items } = listingOf(collection)
    if (items === seen) return ids
    const { places, arrivals } = align(seen, items)
    const order = (a: number, b: number): number => compare?.(items[a]!, items[b]!) || a - b
    const kept = selected.map((index) => places[index]!).filter((index) => index >= 0)
    const entering = arrivals.filter((index) => !where || where(items[index]!)).sort(order)
    const merged: number[] = []
    let start = 0
    for (const index of entering) {
      let low = start
      let high = kept.length
      while (low < high) {
        const middle = (low + high) >>> 1
        if (order(kept[middle]!, index) < 0) low = middle + 1
        else high = middle
      }
      while (start < low) merged.push(kept[start++]!)
      merged.push(index)
    }
    selected = merged.concat(kept.slice(start))
    seen = items
    const next = selected.map((index) => items[index]!.id)
    if (next.length !== ids.length || next.some((id, index) => id !== ids[index])) ids = next
    return ids
  }
}
