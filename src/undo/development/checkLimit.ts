export function checkLimit(limit: number): void {
  if (limit >= 0) return
  throw new TypeError(
    `everycase: undoHistory got the limit ${limit}. Use a number from 0 up, or Infinity.`,
  )
}
