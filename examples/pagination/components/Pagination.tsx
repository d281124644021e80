import type { ControlProps } from 'everycase/react'
import type { ReactElement } from 'react'
import { formatNumber } from './formatNumber.ts'
import { PageButtons } from './PageButtons.tsx'
import { Select } from './Select.tsx'
import { usePager, type PagerAction, type PagerState } from './usePager.ts'

export type PaginationProps = ControlProps<PagerState, PagerAction> & {
  /** How many rows there are, on all pages together. */
  total: number
  /** Names the landmark. Give each Pagination on a page its own. */
  label?: string
  /** Offered in a menu. Without them there is no menu. */
  pageSizes?: readonly number[]
  /** How many numbers to show on each side of the current page. */
  siblingCount?: number
  /** How many numbers to show at each end. */
  boundaryCount?: number
  /** For a page that scrolls: how many of its rows lie above the first visible one. */
  scrolledRows?: number
}

/**
 * A parent may control `page`, `pageSize`, both or neither. A page out of range is shown as the
 * nearest one that exists, and is not reported as a change.
 *
 * @example
 * <Pagination total={240} page={page} onPageChange={setPage} defaultPageSize={20} />
 */
export function Pagination(props: PaginationProps): ReactElement {
  const { total, label = 'Pagination', pageSizes } = props
  const { siblingCount = 1, boundaryCount = 1, scrolledRows = 0 } = props
  const [{ page: wantedPage, pageSize }, dispatch] = usePager(props)
  requireWholeNumbers({ pageSize }, 1)
  requireWholeNumbers({ total, siblingCount, boundaryCount, scrolledRows }, 0)

  const pageCount = Math.max(Math.ceil(total / pageSize), 1)
  const page = Math.min(Math.max(Math.trunc(wantedPage) || 1, 1), pageCount)
  const rowsBefore = (page - 1) * pageSize
  const lastRow = Math.min(page * pageSize, total)

  return (
    <nav className="pagination" aria-label={label}>
      <PageButtons
        page={page}
        pageCount={pageCount}
        siblingCount={siblingCount}
        boundaryCount={boundaryCount}
        onSelect={(page) => dispatch({ type: 'go_to', page })}
      />
      <div className="pagination-details">
        <p aria-live="polite">
          {total === 0
            ? 'No rows'
            : `${formatNumber(rowsBefore + 1)}–${formatNumber(lastRow)} of ${formatNumber(total)}`}
        </p>
        {pageSizes && (
          <Select
            label="Rows per page"
            options={[...new Set([...pageSizes, pageSize])].sort((a, b) => a - b)}
            getLabel={formatNumber}
            getKey={(size) => size}
            value={pageSize}
            onChange={(pageSize) =>
              dispatch({ type: 'resize', pageSize, firstRow: rowsBefore + scrolledRows })
            }
          />
        )}
      </div>
    </nav>
  )
}

function requireWholeNumbers(props: Record<string, number>, min: number): void {
  for (const [name, value] of Object.entries(props)) {
    if (Number.isInteger(value) && value >= min) continue
    throw new RangeError(
      `Pagination: \`${name}\` is ${value}. Pass a whole number, ${min} or more.`,
    )
  }
}
