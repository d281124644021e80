import type { Id } from './types.js'

/** How many branches there can be, and how many buckets in each. */
export const WIDTH = 32

/**
 * Where an item lives under `buckets`. Users store this layout, so it must never change: the top
 * two groups of five bits of the id's 32-bit FNV-1a hash, then the id behind a `#`. The `#` keeps
 * ids such as `__proto__` from meaning anything to JavaScript.
 */
export function locate(id: Id): [branch: number, bucket: number, key: string] {
  const text = String(id)
  let hash = 0x811c9dc5
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193)
  }
  return [hash >>> 27, (hash >>> 22) & 31, `#${text}`]
}
