// A page of slow cells that all show one count.
import { createStore, type Cases } from 'everycase'
import { createStoreContext, createTransitionContext } from 'everycase/react'
import {
  memo,
  startTransition,
  useDeferredValue,
  useEffect,
  useReducer,
  useState,
  useTransition,
  ViewTransition,
} from 'react'
import { createRoot } from 'react-dom/client'

export interface Options {
  library: 'createTransitionContext' | 'createStoreContext' | 'a plain subscription'
  /** What makes the cells render in the background. */
  background: 'a transition' | 'a deferred value'
  startsWithCells: boolean
  millisecondsPerCell: number
  /** How many times, at most, to add 1 to the count in the middle of a render of the cells. */
  disturbances: number
}

type Action = { type: 'add' } | { type: 'double' }

const CELLS = 40
const FIRST = 10
const cases: Cases<number, Action> = { add: (count) => count + 1, double: (count) => count * 2 }
const store = createStore(cases, FIRST)

/** Tears, and so shows that the checks can fail. */
const plainSubscription = {
  Provider: ({ children }) => children,
  useSelector() {
    const [, render] = useReducer((renders) => renders + 1, 0)
    useEffect(() => {
      render()
      return store.subscribe(render)
    }, [])
    return store.getState()
  },
}

const report = {
  count: FIRST,
  /** Each different screen, as the distinct numbers in its cells. */
  screens: [] as string[],
  cellsRendered: 0,
  cellsRenderedAtClick: undefined as number | undefined,
  viewTransitions: 0,
}

let timers = 0
store.subscribe((count) => (report.count = count))

function readScreen() {
  const numbers = [...document.querySelectorAll('li')].map((cell) => cell.textContent)
  return [...new Set(numbers)].join(' and ')
}

function start({ library, background, startsWithCells, ...options }: Options) {
  const { Provider, useSelector } = {
    createTransitionContext: createTransitionContext(cases, FIRST),
    createStoreContext: createStoreContext(cases, FIRST),
    'a plain subscription': plainSubscription,
  }[library]
  const isDeferred = background === 'a deferred value'
  const add = () => store.dispatch({ type: 'add' })
  let { disturbances } = options
  let hasBegun = false

  function workOnCell(index: number) {
    if (!hasBegun || report.cellsRenderedAtClick !== undefined) return
    report.cellsRendered++
    // The timer fires as soon as React pauses.
    if (index === 5 && disturbances-- > 0) {
      timers++
      setTimeout(() => {
        timers--
        if (isDeferred || !startsWithCells) add()
        else startTransition(add)
      })
    }
    const end = performance.now() + options.millisecondsPerCell
    while (performance.now() < end);
  }

  const SlowNumber = memo(function SlowNumber({ index, count }: { index: number; count: number }) {
    workOnCell(index)
    return <li>{count}</li>
  })

  const Cell = memo(function Cell({ index }: { index: number }) {
    const count = useSelector()
    const deferred = useDeferredValue(count)
    return <SlowNumber index={index} count={isDeferred ? deferred : count} />
  })

  const Title = () => (
    <ViewTransition onUpdate={() => void report.viewTransitions++}>
      <h1>{useSelector()}</h1>
    </ViewTransition>
  )

  function App() {
    const [wantsCells, setWantsCells] = useState(startsWithCells)
    const deferredWantsCells = useDeferredValue(wantsCells)
    const [isPending, startMarked] = useTransition()
    const hasCells = isDeferred ? deferredWantsCells : wantsCells

    const inBackground = (work: () => void) => () => {
      hasBegun = true
      if (isDeferred) work()
      else startMarked(work)
    }
    function double() {
      report.cellsRenderedAtClick = report.cellsRendered
      store.dispatch({ type: 'double' })
    }

    return (
      <>
        <button onClick={inBackground(add)}>Add</button>
        <button onClick={inBackground(() => setWantsCells(true))}>Show</button>
        <button onClick={double}>Double</button>
        <output>{isPending ? 'pending' : 'idle'}</output>
        {options.millisecondsPerCell === 0 && <Title />}
        <ul>
          {hasCells &&
            Array.from({ length: CELLS }, (_, index) => <Cell key={index} index={index} />)}
        </ul>
      </>
    )
  }

  // This runs at the end of each task that changed the page, so it sees all that could be painted.
  new MutationObserver(() => {
    const screen = readScreen()
    if (screen && screen !== report.screens.at(-1)) report.screens.push(screen)
  }).observe(document.body, { subtree: true, childList: true, characterData: true })

  createRoot(document.body.appendChild(document.createElement('main'))).render(
    <Provider store={store}>
      <App />
    </Provider>,
  )
}

const isAtRest = () => timers === 0 && readScreen() === `${report.count}`

Object.assign(window, { start, report, isAtRest })
