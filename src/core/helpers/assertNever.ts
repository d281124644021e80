/**
 * Ends a `switch`, so that a missing case is a compile error. It throws if it is ever reached.
 *
 * @example
 * switch (action.type) {
 *   case 'increment':
 *     return count + 1
 *   default:
 *     return assertNever(action)
 * }
 */
export function assertNever(value: never): never {
  // Only the type is shown: the rest of an action may be private, or impossible to print.
  const name: unknown = Object(value).type ?? value
  const isObject = name === Object(name)
  const shown = isObject ? 'an object with no type' : `"${String(name)}"`
  throw new Error(`everycase: no case handles ${shown}. Add one to the switch.`)
}
