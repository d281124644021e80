// Picking, merging and comparing all work on the top-level keys of the state.
import type { State } from './types.js'

export function isPlainObject(value: unknown): value is State {
  if (typeof value !== 'object' || !value) return false
  return !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)
}

export function pickKeys(state: State, keys: readonly string[] | undefined): State {
  return keys ? copyKeys({}, state, keys) : state
}

/** `target` with `keys` as they are in `source`, and without those that `source` lacks. */
export function copyKeys(target: State, source: State, keys: readonly string[]): State {
  const entries = new Map(Object.entries(target))
  for (const key of keys) {
    if (Object.hasOwn(source, key)) entries.set(key, source[key])
    else entries.delete(key)
  }
  return Object.fromEntries(entries)
}

export function differAt(a: State, b: State, key: string): boolean {
  return !Object.is(a[key], b[key]) || Object.hasOwn(a, key) !== Object.hasOwn(b, key)
}

export function mergeTopLevel(stored: State, current: State): State {
  return isPlainObject(stored) && isPlainObject(current) ? { ...current, ...stored } : stored
}
