import { shorten } from '../errors.js'
import { renameKeys } from './renameKeys.js'

/** The reverse of `encode`. It reuses what `JSON.parse` returned, and throws on a damaged tag. */
export function decode(json: ReturnType<typeof JSON.parse>): unknown {
  if (typeof json !== 'object' || !json) return json
  if (Array.isArray(json)) return json.map(decode)

  const keys = Object.keys(json)
  const tag = keys.length === 1 && keys[0]
  const content = tag && json[tag]
  function expect(isWellFormed: boolean): void {
    if (!isWellFormed) throw new SyntaxError(`a damaged tag, ${shorten(JSON.stringify(json))}`)
  }

  const matches = (pattern: RegExp): boolean => typeof content === 'string' && pattern.test(content)

  switch (tag) {
    case '$Undefined':
      expect(content === true)
      return undefined
    case '$BigInt':
      expect(matches(/^-?\d+$/))
      return BigInt(content)
    case '$Number':
      expect(matches(/^(NaN|-?Infinity|-0)$/))
      return Number(content)
    case '$Date':
      if (content === null) return new Date(NaN)
      // A time with no zone would mean another moment on each device.
      expect(matches(/[T ][\d:.]+(Z|[+-][\d:]+)$/) && !Number.isNaN(Date.parse(content)))
      return new Date(content)
    case '$Set':
      expect(Array.isArray(content))
      return new Set(content.map(decode))
    case '$Map':
      expect(
        Array.isArray(content) && content.every((pair) => Array.isArray(pair) && pair.length === 2),
      )
      return new Map(content.map(decode))
    default:
      for (const key of keys) json[key] = decode(json[key])
      return renameKeys(json, keys, '$$', '$')
  }
}
