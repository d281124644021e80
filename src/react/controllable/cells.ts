import type { Dispatch, SetStateAction } from 'react'

/**
 * Holds the state of a controllable hook. An update makes a new cell with the proposed state, which
 * forces a commit even if the parent ignores it. The commit then writes the props over that state.
 */
export interface Cell<S> {
  state: S
}

export type SetCell<S> = Dispatch<SetStateAction<Cell<S>>>

/**
 * An updater for `useState` that runs `change` once per cell. So React gets the very state that was
 * reported, and while it skips a transition, one cell that keeps what commits have written.
 */
export function createUpdater<S>(change: (state: S) => S): (cell: Cell<S>) => Cell<S> {
  const results = new Map<Cell<S>, Cell<S>>()
  return (cell) => {
    const result = results.get(cell) ?? { state: change(cell.state) }
    results.set(cell, result)
    return result
  }
}
