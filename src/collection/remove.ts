import { findIn, withoutIds } from './buckets.js'
import { indexOfId } from './indexOfId.js'
import { nextVersion, toSound } from './soundness.js'
import type { Collection, Id, Item } from './types.js'

/**
 * Removes an item. A missing id changes nothing.
 *
 * @example
 * const todos = removeItem(state.todos, id)
 */
export function removeItem<T extends Item>(collection: Collection<T>, id: Id): Collection<T> {
  const isSound = toSound(collection) === collection
  if (!isSound) return removeItems(collection, [id])
  if (!findIn(collection.buckets, id)) return collection
  // A sound collection names the id once, and cutting it out is several times quicker than a filter.
  const ids = [...collection.ids]
  ids.splice(indexOfId(ids, id), 1)
  return nextVersion(collection, ids, withoutIds(collection.buckets, [id]))
}

/**
 * `removeItem` for each of `ids`, copying each part of the collection at most once.
 *
 * @example
 * const todos = removeItems(state.todos, state.selectedIds)
 */
export function removeItems<T extends Item>(
  collection: Collection<T>,
  // `& object` refuses a lone string, which would be taken for a list of its letters.
  ids: Iterable<Id> & object,
): Collection<T> {
  const given = [...ids]
  const unwanted = new Set(given.map(String))
  const kept = collection.ids.filter((id) => !unwanted.has(String(id)))
  return nextVersion(
    collection,
    kept.length < collection.ids.length ? kept : collection.ids,
    withoutIds(collection.buckets, given),
  )
}
