import { findIn, writeTo } from './buckets.js'
import { indexOfId } from './indexOfId.js'
import { nextVersion, sound } from './soundness.js'
import type { Collection, Id, Item } from './types.js'

/**
 * Removes an item. A missing id changes nothing.
 *
 * @example
 * const todos = removeItem(state.todos, id)
 */
export function removeItem<T extends Item>(collection: Collection<T>, id: Id): Collection<T> {
  if (sound(collection) !== collection) return without(collection, [id])
  if (!findIn(collection.buckets, id)) return collection
  // The id is there just once, and finding it is several times quicker than filtering.
  const ids = [...collection.ids]
  ids.splice(indexOfId(ids, id), 1)
  return nextVersion(collection, ids, writeTo(collection.buckets, [id]))
}

/**
 * `removeItem` for each of `ids`, copying each part of the collection at most once.
 *
 * @example
 * const todos = removeItems(state.todos, state.selectedIds)
 */
export function removeItems<T extends Item>(
  collection: Collection<T>,
  // An object, because a lone string would be taken for its letters.
  ids: Iterable<Id> & object,
): Collection<T> {
  return without(collection, [...ids])
}

function without<T extends Item>(collection: Collection<T>, ids: Id[]): Collection<T> {
  const unwanted = new Set(ids.map(String))
  const kept = collection.ids.filter((id) => !unwanted.has(String(id)))
  return nextVersion(
    collection,
    kept.length < collection.ids.length ? kept : collection.ids,
    writeTo(collection.buckets, ids),
  )
}
