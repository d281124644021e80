import type { Transform } from './types.js'

const kinds = [
  'date',
  'map',
  'set',
  'regex',
  'error',
  'symbol',
  'function',
  'undefined',
  'nan',
  'infinity',
]

// jsan, the extension's encoding, has no tag for a bigint.
const BIGINT = '@@everycase/bigint'

const replacer: Transform = (_, value) =>
  typeof value === 'bigint' ? { [BIGINT]: String(value) } : value

const reviver: Transform = (_, value) => {
  const digits: unknown = Object(value)[BIGINT]
  return typeof digits === 'string' ? BigInt(digits) : value
}

export function defaultSerialize(): { options: object; replacer: Transform; reviver: Transform } {
  // Without `refs: false`, a shared object is sent as a path, which the monitor misreads for some keys.
  const options = { ...Object.fromEntries(kinds.map((kind) => [kind, true])), refs: false }
  return { options, replacer, reviver }
}
