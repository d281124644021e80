// The tree that holds the items. Nothing here knows of their order.
import { locate } from './locate.js'
import type { Branch, Buckets, Change, Id, Item } from './types.js'

export function findIn<T>(buckets: Buckets<T>, id: Id): T | undefined {
  const [branch, bucket, key] = locate(id)
  return buckets[branch]?.[bucket]?.[key]
}

/**
 * Puts each item under its id, or takes out what is there if there is no item. It copies each part
 * at most once, and returns `original` if nothing changes.
 */
export function writeTo<T>(
  original: Buckets<T>,
  entries: Iterable<[id: Id, item?: T]>,
): Buckets<T> {
  let buckets: Record<string, Branch<T>> = original

  for (const [id, item] of entries) {
    const [branchKey, bucketKey, key] = locate(id)
    if (buckets[branchKey]?.[bucketKey]?.[key] === item) continue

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
  }
  return buckets
}

/** The items that differ. It does not look into a branch or a bucket that both sides share. */
export function changesBetween<T extends Item>(from: Buckets<T>, to: Buckets<T>): Change<T>[] {
  const changes: Change<T>[] = []
  forEachDifference(from, to, (oldBranch, newBranch) =>
    forEachDifference(oldBranch, newBranch, (oldBucket, newBucket) =>
      forEachDifference(oldBucket, newBucket, (before, after) => changes.push({ before, after })),
    ),
  )
  return changes
}

function forEachDifference<V>(
  from: Readonly<Record<string, V>> | undefined,
  to: Readonly<Record<string, V>> | undefined,
  visit: (before: V | undefined, after: V | undefined) => void,
): void {
  for (const key in from) if (from[key] !== to?.[key]) visit(from[key], to?.[key])
  for (const key in to) if (from?.[key] === undefined) visit(undefined, to[key])
}
