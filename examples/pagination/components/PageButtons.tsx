import type { ReactElement } from 'react'
import { pageRow, type PageRowOptions } from './pageRow.ts'

interface PageButtonsProps extends PageRowOptions {
  onSelect: (page: number) => void
}

const ARROW_PATHS = {
  First: 'M12 4 8 8l4 4M4 4v8',
  Previous: 'M10 4 6 8l4 4',
  Next: 'm6 4 4 4-4 4',
  Last: 'm4 4 4 4-4 4m8-8v8',
}

export function PageButtons({ onSelect, ...options }: PageButtonsProps): ReactElement {
  const { page, pageCount } = options

  function select(target: number): void {
    if (target !== page) onSelect(target)
  }

  function renderArrow(name: keyof typeof ARROW_PATHS, target: number): ReactElement {
    return (
      <button
        type="button"
        aria-label={`${name} page`}
        // Not `disabled`, which would drop the keyboard focus on reaching either end.
        aria-disabled={target === page}
        onClick={() => select(target)}
      >
        <svg viewBox="0 0 16 16" aria-hidden="true">
          <path d={ARROW_PATHS[name]} />
        </svg>
      </button>
    )
  }

  return (
    <div className="page-buttons">
      {renderArrow('First', 1)}
      {renderArrow('Previous', Math.max(page - 1, 1))}
      <div className="page-numbers">
        {pageRow(options).map((slot) =>
          typeof slot === 'number' ? (
            <button
              key={slot}
              type="button"
              aria-label={`Page ${slot}`}
              aria-current={slot === page ? 'page' : undefined}
              onClick={() => select(slot)}
            >
              {slot}
            </button>
          ) : (
            <span key={slot} aria-hidden="true">
              …
            </span>
          ),
        )}
      </div>
      {renderArrow('Next', Math.min(page + 1, pageCount))}
      {renderArrow('Last', pageCount)}
    </div>
  )
}
