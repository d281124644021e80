import { WIDTH } from '../locate.js'
import { toSound } from '../soundness.js'
import type { Branch, Bucket, Buckets, Collection, Item } from '../types.js'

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
  // Each level of the tree remembers its sums, so an edit adds up one bucket, one branch and the root.
  const valueOfItem = remembered(valueOf)
  const sumOfBucket = remembered((bucket: Bucket<T>) => {
    let sum = 0
    // Rounding depends on the order of adding. Unsorted, that would depend on the edits so far.
    for (const key of Object.keys(bucket).sort()) sum += valueOfItem(bucket[key]!)
    return sum
  })
  const sumOfBranch = remembered((branch: Branch<T>) => addUp(branch, sumOfBucket))
  const sumOfRoot = remembered((root: Buckets<T>) => addUp(root, sumOfBranch))
  return (collection) => sumOfRoot(toSound(collection).buckets)
}

function addUp<Part>(parts: Record<string, Part>, sumOf: (part: Part) => number): number {
  let sum = 0
  for (let index = 0; index < WIDTH; index++) {
    const part = parts[index]
    if (part) sum += sumOf(part)
  }
  return sum
}

/** Calls `compute` once for each object, and keeps the result only as long as that object lives. */
function remembered<Key extends object>(compute: (key: Key) => number): (key: Key) => number {
  const results = new WeakMap<Key, number>()
  return (key) => {
    let result = results.get(key)
    if (result === undefined) {
      result = compute(key)
      results.set(key, result)
    }
    return result
  }
}
