import { indexOfId } from './indexOfId.js'
import { nextVersion, toSound } from './soundness.js'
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
  const ids = [...toSound(collection).ids]
  const from = indexOfId(ids, id)
  if (from < 0) return collection
  const moved = ids.splice(from, 1)
  const to = beforeId === undefined ? ids.length : indexOfId(ids, beforeId)
  if (to < 0 || to === from) return collection
  ids.splice(to, 0, ...moved)
  return nextVersion(collection, ids, collection.buckets)
}
