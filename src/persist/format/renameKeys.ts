import type { State } from '../../common/topLevel.js'

/** Swaps a prefix in the `keys` of an object. It makes a copy only if one of them has it. */
export function renameKeys(object: State, keys: string[], from: string, to: string): State {
  const hasPrefix = (key: string): boolean => key.startsWith(from)
  if (!keys.some(hasPrefix)) return object
  return Object.fromEntries(
    keys.map((key) => [hasPrefix(key) ? to + key.slice(from.length) : key, object[key]]),
  )
}
