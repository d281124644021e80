export type Id = string | number

export interface Item {
  id: Id
}

/** Items, by the key that `locate` gives. */
export type Bucket<T> = Record<string, T>
/** Buckets, by their index. An empty one is left out. */
export type Branch<T> = Record<string, Bucket<T>>
/** The root of the tree: branches, by their index. An empty one is left out. */
export type Buckets<T> = Readonly<Record<string, Branch<T>>>

/** An added item has no `before`, and a removed one has no `after`. */
export interface Change<T> {
  before: T | undefined
  after: T | undefined
}

/** An immutable, ordered set of items in plain JSON, in which changing one item copies little. */
export interface Collection<T extends Item> {
  /** The order. It keeps its identity until an item is added, removed or moved. */
  readonly ids: readonly T['id'][]
  /** Read these through `getItem`, `getItems` or `itemAt`. */
  readonly buckets: Buckets<T>
}
