import { indexOfId } from './indexOfId.js'
import { nextVersion, sound } from './soundness.js'
import type { Collection, Id, Item } from './types.js'

/**
 * Puts an item just before the one with `beforeId`, or with no `beforeId` at the end. A missing id
 * changes nothing.
 *
 * @example
 * const todos = moveItem(state.todos, draggedId, targetId)
 */
export function moveItem<T extends Item>(
  collection: Collection<T>,
  id: Id,
  beforeId?: Id,
): Collection<T> {
  const ids = [...sound(collection).ids]
  const from = indexOfId(ids, id)
  const taken = ids.splice(from, 1)
  const to = beforeId === undefined ? ids.length : indexOfId(ids, beforeId)
  if (from < 0 || to < 0 || from === to) return collection
  ids.splice(to, 0, ...taken)
  return nextVersion(collection, ids, collection.buckets)
}
