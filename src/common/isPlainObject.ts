/** True for object literals and objects with no prototype, also those of another realm. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  // Each realm has an `Object.prototype` of its own, so look for what they share: no prototype.
  return (
    typeof value === 'object' &&
    value !== null &&
    !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)
  )
}
