/** Refuses anything but a function or a map of functions, before a dispatch trips over it. */
export function assertReducer(reducer: unknown): void {
  if (typeof reducer === 'function') return
  if (typeof reducer !== 'object' || reducer === null) {
    throw new TypeError(
      `everycase: the reducer is ${String(reducer)}. Pass a map of cases or a function.`,
    )
  }
  assertCases(reducer)
}

/** `place` follows the name of the case in the error, as in ` of the slice "cards"`. */
export function assertCases(cases: object, place = ''): void {
  for (const [type, handle] of Object.entries(cases)) {
    if (typeof handle === 'function') continue
    throw new TypeError(
      `everycase: the case for "${type}"${place} is not a function. Write it as (state, action) => state.`,
    )
  }
}
