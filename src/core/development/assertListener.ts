/** A listener that is no function would otherwise fail in a later dispatch, far from the cause. */
export function assertListener(listener: unknown, method: string): void {
  if (typeof listener === 'function') return
  const kind = listener === null ? 'null' : typeof listener
  throw new TypeError(
    `everycase: ${method} got ${kind} in place of a function. Pass the listener itself, not the result of calling it.`,
  )
}
