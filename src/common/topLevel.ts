// Add-ons pick, compare and restore a state by its top-level keys.

/** Inside an add-on, the state's type does not matter. */
export type State = Record<string, unknown>

/** `target` with `keys` as they are in `source`, and without those that `source` lacks. */
export function copyKeys(target: State, source: State, keys: readonly string[]): State {
  let copy = { ...target }
  for (const key of keys) {
    // Not an assignment, which for a key named `__proto__` would set the prototype.
    if (Object.hasOwn(source, key)) copy = { ...copy, [key]: source[key] }
    else delete copy[key]
  }
  return copy
}
