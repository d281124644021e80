import { nextVersion, soundIds } from './soundness.js'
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
  const ids = soundIds(collection)
  const from = indexOfId(ids, id)
  const gap = beforeId === undefined ? ids.length : indexOfId(ids, beforeId)
  const to = gap > from ? gap - 1 : gap
  if (from < 0 || gap < 0 || from === to) return collection

  const moved = [...ids]
  moved.splice(to, 0, ...moved.splice(from, 1))
  return nextVersion(collection, moved, collection.buckets)
}

function indexOfId(ids: readonly Id[], id: Id): number {
  const index = ids.indexOf(id)
  // The slow search is for `1` given as `'1'`, or the other way round.
  return index < 0 ? ids.map(String).indexOf(String(id)) : index
}
