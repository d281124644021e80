import type { Id } from './types.js'

export function indexOfId(ids: readonly Id[], id: Id): number {
  const index = ids.indexOf(id)
  // The slow search is for `1` given as `'1'`, or the other way round.
  return index < 0 ? ids.map(String).indexOf(String(id)) : index
}
