import fc from 'fast-check'
import { expect, it } from 'vitest'
import { pageRow } from '../../../examples/pagination/components/pageRow.ts'

const anyOptions = fc
  .oneof(fc.integer({ min: 1, max: 25 }), fc.integer({ min: 1, max: 40_000 }))
  .chain((pageCount) =>
    fc.record({
      pageCount: fc.constant(pageCount),
      page: fc.integer({ min: 1, max: pageCount }),
      siblingCount: fc.nat(3),
      boundaryCount: fc.nat(3),
    }),
  )

it.each([
  [1, '1 2 3 4 5 … 20'],
  [4, '1 2 3 4 5 … 20'],
  [5, '1 … 4 5 6 … 20'],
  [17, '1 … 16 17 18 19 20'],
])('shows page %i of 20 as %s', (page, text) => {
  const row = pageRow({ page, pageCount: 20, siblingCount: 1, boundaryCount: 1 })
  expect(row.map((slot) => (typeof slot === 'number' ? slot : '…')).join(' ')).toBe(text)
})

it('keeps one length as the page moves', () => {
  fc.assert(
    fc.property(anyOptions, (options) => {
      expect(pageRow(options)).toHaveLength(pageRow({ ...options, page: 1 }).length)
    }),
  )
})

it('holds the current page, its siblings and the boundaries', () => {
  fc.assert(
    fc.property(anyOptions, (options) => {
      const { page, pageCount, siblingCount, boundaryCount } = options
      const wanted = [page]
      for (let step = 1; step <= siblingCount; step++) wanted.push(page - step, page + step)
      for (let step = 0; step < boundaryCount; step++) wanted.push(1 + step, pageCount - step)

      const existing = wanted.filter((page) => page >= 1 && page <= pageCount)
      expect(pageRow(options)).toEqual(expect.arrayContaining(existing))
    }),
  )
})

it('counts up without a gap, except that an ellipsis hides at least two pages', () => {
  fc.assert(
    fc.property(anyOptions, (options) => {
      const row = [0, ...pageRow(options), options.pageCount + 1]
      row.forEach((slot, index) => {
        const [before, after] = [row[index - 1], row[index + 1]]
        if (typeof slot === 'string') {
          expect(Number(after) - Number(before) - 1).toBeGreaterThanOrEqual(2)
        } else if (typeof after === 'number') {
          expect(after).toBe(slot + 1)
        }
      })
    }),
  )
})
