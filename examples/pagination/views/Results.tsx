import { useRef, type ReactElement } from 'react'
import { formatNumber } from '../components/formatNumber.ts'
import type { Action, State } from '../state.ts'
import { Colours } from '../store.ts'
import { ColourList } from './ColourList.tsx'
import { ColourPagination } from './ColourPagination.tsx'

export function Results(): ReactElement {
  const { loading, results } = Colours.useSelector(({ loading, results }) => ({ loading, results }))
  const dispatch = Colours.useDispatch()
  const heading = useRef<HTMLHeadingElement>(null)

  /** For a button that goes away when pressed, and would take the keyboard focus with it. */
  function leaveWith(action: Action): void {
    heading.current?.focus()
    dispatch(action)
  }

  function renderBody(): ReactElement {
    if (loading.status === 'failed') {
      return (
        <div className="notice">
          <p className="error" role="alert">
            The colours did not load. {loading.message}
          </p>
          <button type="button" onClick={() => leaveWith({ type: 'load' })}>
            Try again
          </button>
        </div>
      )
    }
    if (!results) return <div className="placeholder" />
    if (results.total > 0) return <ColourList colours={results.items} startAt={results.startAt} />
    return (
      <div className="notice">
        <p>No colours match.</p>
        <button type="button" onClick={() => leaveWith({ type: 'show_only', search: '' })}>
          Clear search and filter
        </button>
      </div>
    )
  }

  return (
    <section className="card results" aria-labelledby="results-heading">
      <div className="results-header">
        <h2 id="results-heading" ref={heading} tabIndex={-1}>
          Results
        </h2>
        <p role="status">{describeProgress({ loading, results })}</p>
      </div>
      <div className="results-body" aria-busy={loading.status === 'pending'}>
        {renderBody()}
      </div>
      {results && <ColourPagination total={results.total} />}
    </section>
  )
}

function describeProgress({ loading, results }: Pick<State, 'loading' | 'results'>): string {
  if (loading.status === 'pending') return 'Loading…'
  if (loading.status === 'failed' || !results) return ''
  return `${formatNumber(results.total)} ${results.total === 1 ? 'colour' : 'colours'}`
}
