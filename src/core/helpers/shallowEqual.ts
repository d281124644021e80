import { isPlainObject } from '../../common/isPlainObject.js'

/**
 * Looks one level into arrays and plain objects. Anything else is equal only to itself.
 *
 * @example
 * shallowEqual({ page: 1 }, { page: 1 }) // true
 * shallowEqual(new Date(0), new Date(0)) // false
 */
export function shallowEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  if (Array.isArray(a) && Array.isArray(b)) {
    // Not `every`, which skips the holes of a sparse array.
    return a.length === b.length && a.findIndex((item, index) => !Object.is(item, b[index])) < 0
  }
  if (!isPlainObject(a) || !isPlainObject(b)) return false
  const keys = Object.keys(a)
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && Object.is(a[key], b[key]))
  )
}
