// A source is *stepped* if it changes only when a store takes a step: it is a store, or a value
// derived from stores alone. Any other `Readable` can change at any time.

/** The mark is on `getState`, so `{ ...store }` keeps it, and a source with its own loses it. */
export const STEPPED = Symbol()

export interface GetState<T> {
  (): T
  [STEPPED]?: true
}

export function isStepped(getState: GetState<unknown>): boolean {
  return STEPPED in getState
}
