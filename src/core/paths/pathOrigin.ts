import type { Readable } from '../types.js'

export type Path = readonly PropertyKey[]

/** Where a path starts, and its keys from there. The root is never a path itself. */
type Origin = [root: Readable<unknown>, path: Path]

export const ORIGIN = Symbol()

/** What `at` returns. It remembers its origin, so that a path under a path joins the same tree. */
export interface PathReadable extends Readable<unknown> {
  [ORIGIN]?: Origin
}

/** Anything that is not a path is its own root. */
export function originOf(readable: PathReadable): Origin {
  return readable[ORIGIN] ?? [readable, []]
}

export function rootOf(readable: Readable<unknown>): Readable<unknown> {
  return originOf(readable)[0]
}
