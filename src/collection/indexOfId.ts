import type { Id } from './types.js'

/** Like `indexOf`, except that `1` and `'1'` are the same id. */
export function indexOfId(ids: readonly Id[], id: Id): number {
  const index = ids.indexOf(id)
  // Comparing as text is slow, so it comes second.
  return index >= 0 ? index : ids.map(String).indexOf(String(id))
}
