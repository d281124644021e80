import { WIDTH } from '../locate.js'
import { sound } from '../soundness.js'
import type { Bucket, Collection, Item } from '../types.js'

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
  const ofItem = remembered(valueOf)
  const ofBucket = remembered((bucket: Bucket<T>) => {
    let sum = 0
    // Sorted, because rounding depends on the order, and the order of keys on the edits so far.
    for (const key of Object.keys(bucket).sort()) sum += ofItem(bucket[key]!)
    return sum
  })
  const ofAll = sumOfParts(sumOfParts(ofBucket))
  return (collection) => ofAll(sound(collection).buckets)
}

function sumOfParts<Part>(ofPart: (part: Part) => number): (parts: Record<string, Part>) => number {
  return remembered((parts) => {
    let sum = 0
    for (let index = 0; index < WIDTH; index++) {
      const part = parts[index]
      if (part) sum += ofPart(part)
    }
    return sum
  })
}

/** Calls `compute` once for each object, and keeps the result only as long as that object lives. */
function remembered<Key extends object>(compute: (key: Key) => number): (key: Key) => number {
  const results = new WeakMap<Key, number>()
  return (key) => {
    let result = results.get(key)
    if (result === undefined) results.set(key, (result = compute(key)))
    return result
  }
}
