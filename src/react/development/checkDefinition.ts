import { createReducer } from 'everycase'

/** Refuses, where `controllable` is called, what would otherwise fail later and obscurely. */
export function checkDefinition(reducer: object, initialState: unknown): void {
  // Only for its errors, which name a case that is not a function.
  if (typeof reducer !== 'function') createReducer<unknown, never>(reducer)

  // The depth of the prototype chain, unlike its identity, is the same in every realm.
  const prototype: unknown = Object.getPrototypeOf(initialState ?? 0)
  if (prototype === null || Object.getPrototypeOf(prototype) === null) return
  throw new TypeError(
    'everycase: controllable needs a plain object as its state. Put the value under a key, or use useControllable.',
  )
}
