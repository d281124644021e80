import { diff } from '../diff.js'
import { listingOf } from '../listing.js'
import { sound } from '../soundness.js'
import type { Collection, Item } from '../types.js'
import { dropChanged, insertSorted, type Selection } from './selection.js'

export interface IdsOptions<T> {
  /** Which items to include. By default, all. */
  where?: ((item: T) => boolean) | undefined
  /** As for `Array.prototype.sort`. Ties keep the collection's order. */
  compare?: ((a: T, b: T) => number) | undefined
  /** The most ids to return. By default, all. */
  limit?: number | undefined
}

/**
 * Makes a view of the ids that pass `where`, sorted by `compare`. It calls them only for what changed
 * since its last call, and returns the same array until the content changes. Both must be pure.
 *
 * @example
 * const openIds = selectIds<Todo>({ where: (todo) => !todo.done, compare: (a, b) => a.due - b.due })
 * const ids = useStore(store, (state) => openIds(state.todos))
 */
export function selectIds<T extends Item>({ where, compare, limit }: IdsOptions<T> = {}): (
  collection: Collection<T>,
) => readonly T['id'][] {
  let seen: Collection<T> | undefined
  let selection: Selection<T>
  let result: readonly T['id'][] = []

  return (given) => {
    const collection = sound(given)
    if (collection === seen) return result
    const listing = listingOf(collection)
    const step = seen && (listing.step?.get(seen) ?? diff(seen, collection))
    // If a callback throws, the selection is half changed, and the next call must start again.
    seen = undefined
    // A callback may read another version, which rewrites the listing.
    const itemAt = (position: number): T =>
      (listing.source === collection ? listing : listingOf(collection)).items[position]!

    if (!step) selection = [[], []]
    const candidates = step ? dropChanged(selection, step, listing.items) : listing.items.keys()
    insertSorted(
      selection,
      [...candidates].filter((position) => !where || where(itemAt(position))),
      (a, b) => compare?.(itemAt(a), itemAt(b)) || a - b,
      itemAt,
    )
    seen = collection

    const ids = selection[0].slice(0, limit)
    if (ids.length !== result.length || ids.some((id, index) => id !== result[index])) result = ids
    return result
  }
}
