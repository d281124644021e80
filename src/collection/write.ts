import { findIn, withItems } from './buckets.js'
import { nextVersion, toSound } from './soundness.js'
import type { Collection, Id, Item } from './types.js'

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
  const sound = toSound(collection)
  const given = [...items]
  // Keyed by the id as text, since `1` and `'1'` are the same id.
  const newIds = new Map<string, T['id']>()
  for (const { id } of given) {
    if (typeof id !== 'string' && !Number.isFinite(id)) {
      throw new TypeError(`everycase: an id must be a string or a finite number, not ${id}.`)
    }
    if (!findIn(sound.buckets, id) && !newIds.has(String(id))) newIds.set(String(id), id)
  }

  return nextVersion(
    collection,
    newIds.size ? sound.ids.concat([...newIds.values()]) : collection.ids,
    // Not the mended buckets, which would lose any stored item that `ids` fails to name.
    withItems(collection.buckets, given),
  )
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
  const item = findIn(collection.buckets, id)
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
  return nextVersion(collection, collection.ids, withItems(collection.buckets, [changed]))
}
