// `pick` names the top-level keys to store. Without it, the state is stored whole.
import { isPlainObject } from '../common/isPlainObject.js'
import { copyKeys, type State } from '../common/topLevel.js'

/** Top-level keys, or `undefined` for the whole state. */
export type Keys = readonly string[] | undefined

export function pickKeys(state: State, pick: Keys): State {
  return pick ? copyKeys({}, state, pick) : state
}

export function joinKeys(a: Keys, b: Keys): Keys {
  return a && b && [...new Set([...a, ...b])]
}

/** `target` with the keys of `source`, or all of `source` if either has no keys to go by. */
export function withKeysOf(target: State, source: State, keys: Keys): State {
  if (keys?.length === 0) return target
  return keys && isPlainObject(target) && isPlainObject(source)
    ? copyKeys(target, source, keys)
    : source
}

/** The keys that differ, of `pick` or of all. It is `undefined` if the states differ as a whole. */
export function changedKeys(a: State, b: State, pick?: Keys): Keys {
  if (Object.is(a, b)) return []
  if (!isPlainObject(a) || !isPlainObject(b)) return undefined
  return (pick ?? Object.keys({ ...a, ...b })).filter(
    (key) => !Object.is(a[key], b[key]) || Object.hasOwn(a, key) !== Object.hasOwn(b, key),
  )
}

export function differ(a: State, b: State, pick: Keys): boolean {
  return pick ? changedKeys(a, b, pick)?.length !== 0 : !Object.is(a, b)
}
