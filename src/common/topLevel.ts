// Add-ons pick, compare and restore a state by its top-level keys.

/** Any state, as an add-on sees it. Only its public signature knows the user's own type. */
export type State = Record<string, unknown>

/** `target` with `keys` as they are in `source`, and without those that `source` lacks. */
export function copyKeys(target: State, source: State, keys: readonly string[]): State {
  // Not by assignment, which for a key named `__proto__` would set the prototype.
  const copy = { ...target, ...Object.fromEntries(keys.map((key) => [key, source[key]])) }
  for (const key of keys) if (!Object.hasOwn(source, key)) delete copy[key]
  return copy
}
