import fc from 'fast-check'
import { expect, it } from 'vitest'
import { DEFAULT_QUERY, HUES, SORTS } from '../../../examples/pagination/contract.ts'
import { formatQuery, PAGE_SIZES, readQuery } from '../../../examples/pagination/queryString.ts'
import { parseQuery } from '../../../examples/pagination/server/parseInput.ts'

it('leaves defaults out of the URL', () => {
  expect(formatQuery(DEFAULT_QUERY)).toBe('')
  expect(formatQuery({ ...DEFAULT_QUERY, page: 7 })).toBe('?page=7')
})

it.each([
  'page=abc',
  'page=0',
  'page=-3',
  'page=2.5',
  'page=1e99',
  'page=%',
  'size=7',
  'size=5001',
  'sort=toString',
  'hue=plaid,,',
  `search=${'a'.repeat(101)}`,
])('falls back to the default for nonsense (%#)', (text) => {
  expect(readQuery(`?${text}`)).toEqual(DEFAULT_QUERY)
})

it('keeps the parts that make sense beside those that do not', () => {
  expect(readQuery('?page=7&size=x&hue=blue,plaid,red,blue')).toEqual({
    ...DEFAULT_QUERY,
    page: 7,
    hues: ['red', 'blue'],
  })
})

it('writes any query so that the page and the server both read it back', () => {
  const anyQuery = fc.record({
    page: fc.integer({ min: 1 }),
    pageSize: fc.constantFrom(...PAGE_SIZES),
    search: fc.oneof(fc.string(), fc.string({ unit: 'grapheme' }), fc.constant('%2C,')),
    sort: fc.constantFrom(...SORTS),
    hues: fc.subarray([...HUES]),
  })
  fc.assert(
    fc.property(anyQuery, (query) => {
      expect(readQuery(formatQuery(query))).toEqual(query)
      expect(parseQuery(new URLSearchParams(formatQuery(query)))).toEqual(query)
    }),
  )
})
