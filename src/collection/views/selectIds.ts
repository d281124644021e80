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

/** What a view remembers of its last call. */
interface Memory<T extends Item> {
  collection: Collection<T>
  selection: Selection<T>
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
  let memory: Memory<T> | undefined
  let result: readonly T['id'][] = []

  /** Brings the last selection up to date, or makes a new one if that is quicker. */
  function select(collection: Collection<T>, last: Memory<T> | undefined): Selection<T> {
    const listing = listingOf(collection)
    const difference =
      last && (listing.diffFrom?.get(last.collection) ?? diff(last.collection, collection))

    const selection = difference ? last.selection : { ids: [], positions: [] }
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
    return selection
  }

  return (given) => {
    const collection = toSound(given)
    if (collection === memory?.collection) return result

    const last = memory
    // If a callback throws, the selection is left half changed, so the next call must start again.
    memory = undefined
    const { hasDrafts } = listingOf(collection)
    const selection = select(collection, last)
    if (!hasDrafts) memory = { collection, selection }

    const ids = selection.ids.slice(0, limit)
    if (ids.length !== result.length || ids.some((id, index) => id !== result[index])) result = ids
    return result
  }
}
