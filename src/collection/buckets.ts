// The tree that holds the items. Nothing here knows of their order.
import { locate, WIDTH } from './locate.js'
import type { Branch, Buckets, Change, Id, Item } from './types.js'

export function findIn<T>(buckets: Buckets<T>, id: Id): T | undefined {
  const [branch, bucket, key] = locate(id)
  return buckets[branch]?.[bucket]?.[key]
}

/**
 * Puts each of `items` under the id at its index, or with no `items` takes those ids out. It copies
 * each part at most once, and returns `original` if nothing changes.
 */
export function writeTo<T>(
  original: Buckets<T>,
  ids: readonly Id[],
  items?: readonly T[],
): Buckets<T> {
  let buckets: Record<string, Branch<T>> = original

  ids.forEach((id, index) => {
    const item = items?.[index]
    const [branchKey, bucketKey, key] = locate(id)
    if (buckets[branchKey]?.[bucketKey]?.[key] === item) return

    // A spread for each level: one that met all three shapes would be several times slower.
    if (buckets === original) buckets = { ...buckets }
    let branch = buckets[branchKey]
    if (!branch || branch === original[branchKey]) branch = buckets[branchKey] = { ...branch }
    let bucket = branch[bucketKey]
    if (!bucket || bucket === original[branchKey]?.[bucketKey])
      bucket = branch[bucketKey] = { ...bucket }

    if (item) {
      bucket[key] = item
    } else {
      delete bucket[key]
      if (!Object.keys(bucket).length) delete branch[bucketKey]
      if (!Object.keys(branch).length) delete buckets[branchKey]
    }
  })
  return buckets
}

/** The items that differ. It does not look into a branch or a bucket that both sides share. */
export function changesBetween<T extends Item>(from: Buckets<T>, to: Buckets<T>): Change<T>[] {
  const changes: Change<T>[] = []
  for (let branch = 0; branch < WIDTH; branch++) {
    if (from[branch] === to[branch]) continue
    for (let bucket = 0; bucket < WIDTH; bucket++) {
      const before = from[branch]?.[bucket]
      const after = to[branch]?.[bucket]
      if (before === after) continue
      for (const key in before) {
        if (before[key] !== after?.[key]) changes.push({ before: before[key], after: after?.[key] })
      }
      for (const key in after) {
        if (!before?.[key]) changes.push({ before: undefined, after: after[key] })
      }
    }
  }
  return changes
}
