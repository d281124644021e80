/** True for object literals and objects with no prototype, also those of another realm. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || !value) return false
  return !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)
}
