import { isPlainObject } from '../../common/isPlainObject.js'

/** Values that `deepReplace` does not look into, as far as a type can tell. */
type Opaque =
  | string
  | number
  | boolean
  | bigint
  | symbol
  | ((...args: never) => unknown)
  | (abstract new (...args: never) => unknown)
  | Date
  | RegExp
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | { readonly [Symbol.toStringTag]: string }

/**
 * `T` with each `From` in it swapped for `To`.
 *
 * @example
 * type Stored = DeepReplace<{ due?: Date }, Date, number> // { due?: number }
 */
export type DeepReplace<T, From, To> = T extends From
  ? To
  : T extends Opaque
    ? T
    : T extends readonly (infer Item)[]
      ? Item[] extends T // True for an array, and false for a tuple.
        ? ReplaceInArray<T, Item, From, To>
        : { [Key in keyof T]: DeepReplace<T[Key], From, To> }
      : T extends object
        ? { [Key in keyof T]: DeepReplace<T[Key], From, To> }
        : T

/** Written as an array, not as a mapped type, so that recursive types such as JSON resolve. */
type ReplaceInArray<T, Item, From, To> = T extends unknown[]
  ? DeepReplace<Item, From, To>[]
  : readonly DeepReplace<Item, From, To>[]

/**
 * Swaps each value that passes `guard`, through plain objects and arrays. Branches with nothing to
 * swap are kept by reference. It throws on a cycle.
 *
 * @example
 * const stored = deepReplace(todo, (value) => value instanceof Date, (date) => date.getTime())
 */
export function deepReplace<T, From, To>(
  value: T,
  guard: (value: unknown) => value is From,
  replace: (value: From) => To,
): DeepReplace<T, From, To> {
  const ancestors = new Set<object>()
  const path = ['value']

  function visit(node: unknown): unknown {
    if (guard(node)) return replace(node)
    if (!Array.isArray(node) && !isPlainObject(node)) return node
    if (ancestors.has(node)) {
      throw new TypeError(
        `everycase: deepReplace met a cycle at ${path.join('.')}. Remove the reference, or match it in the guard.`,
      )
    }

    ancestors.add(node)
    // Made at the first child that changes, so that an untouched branch keeps its identity.
    let copy: object | undefined
    for (const [key, child] of Object.entries(node)) {
      path.push(key)
      const replaced = visit(child)
      path.pop()
      if (Object.is(replaced, child)) continue
      copy ??= shallowCopy(node)
      Reflect.set(copy, key, replaced)
    }
    ancestors.delete(node)
    return copy ?? node
  }

  // `visit` does at run time what the type describes.
  return visit(value) as DeepReplace<T, From, To>
}

/** Spreading keeps a `__proto__` key as an own property, so setting it later is safe. */
function shallowCopy(node: object): object {
  if (Array.isArray(node)) return node.slice()
  return Object.setPrototypeOf({ ...node }, Object.getPrototypeOf(node))
}
