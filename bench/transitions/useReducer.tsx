// What transitions cost with no library: every row reads the one context.
import { createReducer } from 'everycase'
import { createContext, useContext, useReducer, type ReactElement, type ReactNode } from 'react'
import { cases } from '../rows/arrayStore.ts'
import type { Action, Item } from '../rows/subject.ts'
import type { Subject } from './measure.ts'

export default function create(items: Item[]): Subject {
  const reducer = createReducer(cases)
  const initialState = { items, ticks: 0 }
  const Rows = createContext(initialState)
  let send: (action: Action) => void

  function Provider({ children }: { children: ReactNode }): ReactElement {
    const [state, dispatch] = useReducer(reducer, initialState)
    send = dispatch
    return <Rows value={state}>{children}</Rows>
  }

  return {
    provide: (children) => <Provider>{children}</Provider>,
    useItem: (id) => useContext(Rows).items[id],
    bump: (id) => send({ type: 'bump', id }),
    rendersEveryRow: true,
  }
}
