import { findIn } from './buckets.js'
import { listingOf } from './listing.js'
import type { Collection, Id, Item } from './types.js'

/**
 * The item with this id, if there is one. `1` and `'1'` are the same id.
 *
 * @example
 * const text = getItem(state.todos, id)?.text
 */
export function getItem<T extends Item>(collection: Collection<T>, id: Id): T | undefined {
  return findIn(collection.buckets, id)
}

/**
 * All the items, in order, as a new array.
 *
 * @example
 * const done = getItems(state.todos).filter((todo) => todo.completed)
 */
export function getItems<T extends Item>(collection: Collection<T>): T[] {
  return listingOf(collection).items.slice()
}
