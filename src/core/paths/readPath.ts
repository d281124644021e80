import type { Path } from './pathOrigin.js'

/** Any value, as something to index. Indexing a primitive is safe, though its type forbids it. */
export type Indexable = Record<PropertyKey, unknown> | null | undefined

/** Reads only own properties, so a key such as `toString` finds nothing. */
export function readOwn(value: unknown, key: PropertyKey): unknown {
  const parent = value as Indexable
  return parent != null && Object.hasOwn(parent, key) ? parent[key] : undefined
}

export function readPath(value: unknown, path: Path): unknown {
  return path.reduce(readOwn, value)
}
