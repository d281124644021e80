import { useState, type ReactElement } from 'react'
import { Pagination } from '../components/Pagination.tsx'

const TOTAL = 120
const PAGE_SIZES = [5, 10, 20]
const REFUSED_PAGES = [4, 12]

export function ControlModes(): ReactElement {
  return (
    <section className="card modes" aria-labelledby="modes-heading">
      <h2 id="modes-heading">One component, three ways to own its state</h2>
      <Uncontrolled />
      <Controlled />
      <HalfControlled />
    </section>
  )
}

function Uncontrolled(): ReactElement {
  const [forcedPage, setForcedPage] = useState<number>()

  return (
    <div className="mode">
      <h3>Uncontrolled</h3>
      <p>It keeps its own page and size. Passing a page later on is a mistake.</p>
      <Pagination
        label="Uncontrolled"
        total={TOTAL}
        pageSizes={PAGE_SIZES}
        defaultPage={2}
        page={forcedPage}
        onPageChange={forcedPage === undefined ? undefined : setForcedPage}
      />
      <div>
        <button
          type="button"
          onClick={() => setForcedPage(forcedPage === undefined ? 1 : undefined)}
        >
          {forcedPage === undefined ? 'Switch mode: pass a page' : 'Switch mode: stop passing it'}
        </button>
        <p>
          {import.meta.env.DEV
            ? 'Open the console to see the warning.'
            : 'This warns in development. This build holds no warnings.'}
        </p>
      </div>
    </div>
  )
}

function Controlled(): ReactElement {
  const [page, setPage] = useState(1)
  const [askedPage, setAskedPage] = useState(page)

  function consider(next: number): void {
    setAskedPage(next)
    if (!REFUSED_PAGES.includes(next)) setPage(next)
  }

  return (
    <div className="mode">
      <h3>Controlled</h3>
      <p>The parent owns both, and refuses pages {REFUSED_PAGES.join(' and ')}.</p>
      <Pagination
        label="Controlled"
        total={TOTAL}
        pageSize={10}
        page={page}
        onPageChange={consider}
      />
      <p role="status">
        {askedPage === page
          ? `The parent holds page ${page}.`
          : `The parent refused page ${askedPage}.`}
      </p>
    </div>
  )
}

function HalfControlled(): ReactElement {
  const [page, setPage] = useState(3)

  return (
    <div className="mode">
      <h3>Half of each</h3>
      <p>The parent owns the page, and the component keeps its own size.</p>
      <Pagination
        label="Half of each"
        total={TOTAL}
        pageSizes={PAGE_SIZES}
        defaultPageSize={5}
        page={page}
        onPageChange={setPage}
      />
      <p role="status">The parent holds page {page}.</p>
    </div>
  )
}
