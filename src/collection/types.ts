export type Id = string | number

export interface Item {
  id: Id
}

export type Bucket<T> = Record<string, T>
export type Branch<T> = Record<string, Bucket<T>>

/** An immutable, ordered set of items in plain JSON, in which changing one item copies little. */
export interface Collection<T extends Item> {
  /** In order of insertion. It keeps its identity until an item is added or removed. */
  readonly ids: readonly T['id'][]
  /** Read these through `getItem`, `getItems` or `itemAt`. */
  readonly buckets: Readonly<Record<string, Branch<T>>>
}
