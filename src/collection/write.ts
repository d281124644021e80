import { locate } from './locate.js'
import { getItem } from './read.js'
import type { Branch, Collection, Id, Item } from './types.js'

/**
 * Makes a collection. Of two items with one id, the later takes the place of the earlier.
 *
 * @example
 * const todos = createCollection<Todo>([{ id: 'a', text: 'Buy milk' }])
 */
export function createCollection<T extends Item = never>(items: Iterable<T> = []): Collection<T> {
  return setItems<T>({ ids: [], buckets: {} }, items)
}

/**
 * Adds an item at the end, or replaces the one with its id in place.
 *
 * @example
 * const todos = setItem(state.todos, { id, text })
 */
export function setItem<T extends Item>(
  collection: Collection<T>,
  item: NoInfer<T>,
): Collection<T> {
  return setItems(collection, [item])
}

/**
 * `setItem` for each of `items`, copying each part of the collection at most once.
 *
 * @example
 * const todos = setItems(state.todos, fetched)
 */
export function setItems<T extends Item>(
  collection: Collection<T>,
  items: Iterable<NoInfer<T>>,
): Collection<T> {
  const original = collection.buckets
  const addedIds: T['id'][] = []
  let buckets: Record<string, Branch<T>> = original

  for (const item of items) {
    const { id } = item
    if (typeof id !== 'string' && !Number.isFinite(id)) {
      throw new TypeError(`everycase: an id must be a string or a finite number, not ${id}.`)
    }
    const [branchKey, bucketKey, key] = locate(id)
    const existing = buckets[branchKey]?.[bucketKey]?.[key]
    if (existing === item) continue
    if (!existing) addedIds.push(id)

    // A spread for each level: one that met all three shapes would be several times slower.
    if (buckets === original) buckets = { ...buckets }
    let branch = buckets[branchKey]
    if (!branch || branch === original[branchKey]) branch = buckets[branchKey] = { ...branch }
    let bucket = branch[bucketKey]
    if (!bucket || bucket === original[branchKey]?.[bucketKey])
      bucket = branch[bucketKey] = { ...bucket }
    bucket[key] = item
  }

  if (buckets === original) return collection
  return { ids: addedIds.length ? collection.ids.concat(addedIds) : collection.ids, buckets }
}

/**
 * Replaces an item with what `change` makes of it. A missing id changes nothing.
 *
 * @example
 * const todos = updateItem(state.todos, id, (todo) => ({ ...todo, completed: true }))
 */
export function updateItem<T extends Item>(
  collection: Collection<T>,
  id: Id,
  change: NoInfer<(item: T) => T>,
): Collection<T> {
  const item = getItem(collection, id)
  if (!item) return collection
  const changed = change(item)
  if (String(changed?.id) !== String(id)) {
    throw new Error(
      `everycase: updateItem changed the id "${id}" to "${changed?.id}".` +
        (process.env.NODE_ENV !== 'production'
          ? ' Return an item with the same id, or use removeItem and setItem.'
          : ''),
    )
  }
  return setItem(collection, changed)
}

/**
 * Removes an item. A missing id changes nothing.
 *
 * @example
 * const todos = removeItem(state.todos, id)
 */
export function removeItem<T extends Item>(collection: Collection<T>, id: Id): Collection<T> {
  if (!getItem(collection, id)) return collection
  const [branchKey, bucketKey, key] = locate(id)
  const buckets = { ...collection.buckets }
  const branch = (buckets[branchKey] = { ...buckets[branchKey] })
  const bucket = (branch[bucketKey] = { ...branch[bucketKey] })

  delete bucket[key]
  if (!Object.keys(bucket).length) delete branch[bucketKey]
  if (!Object.keys(branch).length) delete buckets[branchKey]

  const text = String(id)
  return { ids: collection.ids.filter((other) => String(other) !== text), buckets }
}
