import type { Readable } from '../types.js'

export type Path = readonly PropertyKey[]

export const ORIGIN = Symbol()

/** Remembers where it starts, so that a path under a path joins the same tree. */
export interface PathReadable extends Readable<unknown> {
  [ORIGIN]?: [source: Readable<unknown>, path: Path]
}

export function originOf(readable: PathReadable): [source: Readable<unknown>, path: Path] {
  return readable[ORIGIN] ?? [readable, []]
}
