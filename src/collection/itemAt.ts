import { at, type Readable } from 'everycase'
import { locate } from './locate.js'
import type { Collection, Id, Item } from './types.js'

/**
 * One item of a collection in a store. Its listeners hear only of changes to that item.
 *
 * @example
 * const todo = useStore(itemAt(at(store, 'todos'), id))
 */
export function itemAt<T extends Item>(
  source: Readable<Collection<T>>,
  id: Id,
): Readable<T | undefined>
export function itemAt(source: Readable<Collection<Item>>, id: Id): Readable<Item | undefined> {
  return at(source, 'buckets', ...locate(id))
}
