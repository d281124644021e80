export type PageSlot = number | 'start-ellipsis' | 'end-ellipsis'

export interface PageRowOptions {
  /** From 1 to `pageCount`. */
  page: number
  pageCount: number
  siblingCount: number
  boundaryCount: number
}

/**
 * The row of page numbers. Its length does not depend on `page`, so buttons stay where they are.
 *
 * @example
 * pageRow({ page: 7, pageCount: 20, siblingCount: 1, boundaryCount: 1 }) // 1 … 6 7 8 … 20
 */
export function pageRow(options: PageRowOptions): PageSlot[] {
  const { page, pageCount, siblingCount, boundaryCount } = options
  const middleLength = 2 * siblingCount + 1
  if (pageCount <= middleLength + 2 * (boundaryCount + 1)) return range(1, pageCount)

  // One slot joins each boundary to the middle: a lone page if that closes the gap, or an ellipsis.
  const startJoint = boundaryCount + 1
  const endJoint = pageCount - boundaryCount
  const first = Math.min(Math.max(page - siblingCount, startJoint + 1), endJoint - middleLength)
  const last = first + middleLength - 1

  return [
    ...range(1, boundaryCount),
    first === startJoint + 1 ? startJoint : 'start-ellipsis',
    ...range(first, last),
    last === endJoint - 1 ? endJoint : 'end-ellipsis',
    ...range(endJoint + 1, pageCount),
  ]
}

function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index)
}
