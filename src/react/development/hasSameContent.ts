import { isValidElement } from 'react'

/** Whether two defaults could have come from the same inline expression. It never throws. */
export function hasSameContent(first: unknown, second: unknown): boolean {
  const compared = new Map<object, Set<object>>()

  function isSame(a: unknown, b: unknown): boolean {
    if (Object.is(a, b)) return true
    // An inline function is new at each render, and there is no telling what it captured.
    if (typeof a === 'function' && typeof b === 'function') return true
    if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false
    if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false

    const partners = compared.get(a) ?? new Set()
    if (partners.has(b)) return true
    compared.set(a, partners.add(b))

    const contentOfA = contentOf(a)
    const contentOfB = contentOf(b)
    return (
      contentOfA.length === contentOfB.length &&
      contentOfA.every((part, index) => isSame(part, contentOfB[index]))
    )
  }

  try {
    return isSame(first, second)
  } catch {
    // A getter threw, or the value is too deep. A missed warning beats a broken render.
    return true
  }
}

function contentOf(value: object): unknown[] {
  if (isValidElement(value)) return [value.type, value.key, value.props]
  if (value instanceof Date) return [value.getTime()]
  if (value instanceof RegExp || value instanceof URL) return [String(value)]
  if (Array.isArray(value) || value instanceof Map || value instanceof Set) return [...value]
  return Object.keys(value)
    .sort()
    .flatMap((key) => [key, Reflect.get(value, key)])
}
