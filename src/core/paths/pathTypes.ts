/** The keys that `at` can follow from `T`. It reads own properties, so methods are left out. */
type KeyOf<T> = T extends readonly unknown[]
  ? number | 'length'
  : T extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | Date
    ? never
    : T extends object
      ? keyof T | (string extends keyof T ? number : never)
      : never

/** `T[Key]`, with `undefined` wherever the key may be missing, whatever the compiler options. */
type ValueAtKey<T, Key> = T extends readonly unknown[]
  ? Key extends 'length'
    ? T['length']
    : `${Key & number}` extends keyof T
      ? T[`${Key & number}`]
      : T[number] | undefined
  : Key extends keyof T
    ? Key extends keyof DeclaredKeys<T>
      ? T[Key]
      : T[Key] | undefined
    : string extends keyof T
      ? T[string & keyof T] | undefined
      : undefined

/** `T` without its index signatures. */
type DeclaredKeys<T> = {
  [Key in keyof T as Record<never, never> extends Record<Key, never> ? never : Key]: unknown
}

/** The value at the end of `Keys`. It is `unknown` if their number is not known. */
export type ValueAt<T, Keys> = Keys extends readonly [infer Key, ...infer Rest]
  ? ValueAt<ValueAtKey<T, Key>, Rest>
  : Keys extends readonly []
    ? T
    : unknown

/** For each key of `Keys`, those that would be right in its place. */
type AllowedKeys<T, Keys> = Keys extends readonly [infer Key, ...infer Rest]
  ? [KeyOf<T>, ...AllowedKeys<ValueAtKey<T, Key>, Rest>]
  : []

/** `Keys` if they are right, and otherwise a list that puts the error on the first wrong key. */
export type CheckedPath<T, Keys extends readonly PropertyKey[]> = [Keys] extends [
  Readonly<AllowedKeys<T, Keys>>,
]
  ? Keys
  : AllowedKeys<T, Keys>
