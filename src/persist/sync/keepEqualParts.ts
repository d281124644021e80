import { shallowEqual } from 'everycase'
import { isPlainObject } from '../../common/isPlainObject.js'
import { isEqual } from './isEqual.js'

/** `loaded`, with each part that equals one of `current` swapped for that one, so it is not redrawn. */
export function keepEqualParts<T>(loaded: T, current: unknown): T {
  /** A serializer may load one object in two places, and it has to stay one. */
  const results = new Map<unknown, unknown>()

  function keep(next: unknown, old: unknown): unknown {
    if (next === old || typeof next !== 'object' || typeof old !== 'object') return next
    if (!results.has(next)) results.set(next, keepInside(next, old))
    return results.get(next)
  }

  function keepInside(next: unknown, old: unknown): unknown {
    if (Array.isArray(next) && Array.isArray(old)) {
      const findOld = matchItems(next, old)
      const items = next.map((item, index) => keep(item, findOld(item, index)))
      return shallowEqual(items, old) ? old : items
    }
    if (isPlainObject(next) && isPlainObject(old)) {
      const fields = { ...next }
      const keys = Object.keys(fields)
      for (const key of keys) fields[key] = keep(fields[key], Object.hasOwn(old, key) && old[key])
      // An app may list an object's keys, so their order counts.
      return shallowEqual(keys, Object.keys(old)) && shallowEqual(fields, old) ? old : fields
    }
    if (isEqual(next, old)) return old
    if (next instanceof Map && old instanceof Map && next.constructor === Map) {
      return new Map(Array.from(next, ([key, value]) => [key, keep(value, old.get(key))]))
    }
    return next
  }

  try {
    // The result equals `loaded`, so it is of the same type.
    return keep(loaded, current) as T
  } catch {
    // Only a cycle, which a serializer can load, runs out of stack.
    return loaded
  }
}

/** Items are matched by `id`. Those without one, by their place from the start or from the end. */
function matchItems(next: unknown[], old: unknown[]): (item: unknown, index: number) => unknown {
  const idOf = (item: unknown): unknown => (isPlainObject(item) ? item.id : undefined)
  const byId = new Map(Array.from(old, (item) => [idOf(item), item]))
  return (item, index) => {
    const id = idOf(item)
    if (id !== undefined) return idOf(old[index]) === id ? old[index] : byId.get(id)
    const fromEnd = index + old.length - next.length
    return old[fromEnd === index || isEqual(item, old[index]) ? index : fromEnd]
  }
}
