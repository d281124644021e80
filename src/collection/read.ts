import { locate } from './locate.js'
import type { Collection, Id, Item } from './types.js'

/**
 * The item with this id, if there is one. `1` and `'1'` are the same id.
 *
 * @example
 * const text = getItem(state.todos, id)?.text
 */
export function getItem<T extends Item>(collection: Collection<T>, id: Id): T | undefined {
  const [branch, bucket, key] = locate(id)
  return collection.buckets[branch]?.[bucket]?.[key]
}

/**
 * All the items, in order, as a new array.
 *
 * @example
 * const done = getItems(state.todos).filter((todo) => todo.completed)
 */
export function getItems<T extends Item>(collection: Collection<T>): T[] {
  // Every id in `ids` has an item.
  return collection.ids.map((id) => getItem(collection, id) as T)
}
