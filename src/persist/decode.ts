/** The reverse of `encode`, for what `JSON.parse` returned. It throws on a damaged tag. */
export function decode(json: unknown): unknown {
  if (typeof json !== 'object' || !json) return json
  if (Array.isArray(json)) return json.map(decode)

  const entries = Object.entries(json)
  const [tag, content] = (entries.length === 1 && entries[0]) || []
  function expect(isWellFormed: boolean): void {
    if (!isWellFormed) throw new SyntaxError(`a damaged ${tag}`)
  }

  switch (tag) {
    case '$Undefined':
      return undefined
    case '$BigInt':
      expect(/^-?\d+$/.test(content))
      return BigInt(content)
    case '$Number':
      expect(/^(NaN|-?Infinity|-0)$/.test(content))
      return Number(content)
    case '$Date':
      // `null` stands for an invalid date.
      expect(new Date(content ?? NaN).toJSON() === content)
      return new Date(content ?? NaN)
    case '$Set':
      expect(Array.isArray(content))
      return new Set(content.map(decode))
    case '$Map':
      expect(
        Array.isArray(content) && content.every((pair) => Array.isArray(pair) && pair.length === 2),
      )
      return new Map(content.map(decode))
    default:
      return Object.fromEntries(
        entries.map(([key, value]) => [key.startsWith('$$') ? key.slice(1) : key, decode(value)]),
      )
  }
}
