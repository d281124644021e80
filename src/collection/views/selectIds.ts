import { diff } from '../diff.js'
import { listingOf } from '../listing.js'
import { toSound } from '../soundness.js'
import type { Collection, Item } from '../types.js'
import { dropOutdated, insertSorted, type Selection } from './selection.js'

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
  let memory: Selection<T> | undefined
  let result: readonly T['id'][] = []

  return (given) => {
    const collection = toSound(given)
    if (collection === memory?.version) return result

    const last = memory
    // If a callback throws, the selection is left half changed, so the next call must start again.
    memory = undefined
    const listing = listingOf(collection)
    const difference =
      last && (listing.diffFrom.get(last.version) ?? diff(last.version, collection))

    // With no difference to follow, it starts from nothing and every item is a candidate.
    const selection = { ...(difference ? last : { ids: [], positions: [] }), version: collection }
    const candidates = difference
      ? dropOutdated(selection, difference, listing.items)
      : listing.items.keys()

    function itemIn(position: number): T {
      // `where` or `compare` may have read another version, which overwrites the listing.
      const { items } = listing.version === collection ? listing : listingOf(collection)
      return items[position]!
    }
    const entering = [...candidates].filter((position) => !where || where(itemIn(position)))
    insertSorted(selection, entering, (a, b) => compare?.(itemIn(a), itemIn(b)) || a - b, itemIn)
    if (!listing.hasDrafts) memory = selection

    const ids = selection.ids.slice(0, limit)
    if (ids.length !== result.length || ids.some((id, index) => id !== result[index])) result = ids
    return result
  }
}
