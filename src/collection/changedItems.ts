import { changesBetween } from './buckets.js'
import { toSound } from './soundness.js'
import type { Change, Collection, Item } from './types.js'

/**
 * The items that were added, replaced or removed, in no set order. A move changes no item. It skips
 * the parts that the two collections share.
 *
 * @example
 * for (const { before, after } of changedItems(previous.todos, state.todos)) {
 *   if (after) save(after)
 *   else if (before) remove(before.id)
 * }
 */
export function changedItems<T extends Item>(
  before: Collection<T>,
  after: Collection<T>,
): Change<T>[] {
  return changesBetween(toSound(before).buckets, toSound(after).buckets)
}
