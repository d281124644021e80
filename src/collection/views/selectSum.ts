import { soundBuckets } from '../soundness.js'
import type { Branch, Bucket, Collection, Item } from '../types.js'

/**
 * Makes a view that adds up a number for each item, and calls `valueOf` only for items that are new
 * to it. The sum depends on the items alone, so it does not drift. `valueOf` must be pure.
 *
 * @example
 * const openCount = selectSum<Todo>((todo) => (todo.done ? 0 : 1))
 * const count = useStore(store, (state) => openCount(state.todos))
 */
export function selectSum<T extends Item>(
  valueOf: (item: T) => number,
): (collection: Collection<T>) => number {
  const sumBucket = sumOfParts<T>(remembered(valueOf))
  const sumBranch = sumOfParts<Bucket<T>>(sumBucket)
  const sumAll = sumOfParts<Branch<T>>(sumBranch)
  return (collection) => sumAll(soundBuckets(collection))
}

function sumOfParts<Part>(
  valueOf: (part: Part) => number,
): (parts: Record<string, Part>) => number {
  // Sorted, because rounding depends on the order, and the order of keys on the edits so far.
  return remembered((parts) =>
    Object.keys(parts)
      .sort()
      .reduce((sum, key) => sum + valueOf(parts[key]!), 0),
  )
}

function remembered<Key extends object>(compute: (key: Key) => number): (key: Key) => number {
  const results = new WeakMap<Key, number>()
  return (key) => {
    let result = results.get(key)
    if (result === undefined) results.set(key, (result = compute(key)))
    return result
  }
}
