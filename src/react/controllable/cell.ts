import type { Values } from './types.js'

/**
 * What React holds for a controllable hook. Each change makes a new cell, so React commits even if
 * the parent ignores the change. That commit overwrites `state` with what it showed.
 */
export interface Cell {
  state: Values
}

export type Updater = (cell: Cell) => Cell

/**
 * Makes an updater for `useState` that runs `change` only once for a given cell. That way:
 *
 * - React shows the very state that the handlers were given, and not an equal copy.
 * - While a transition is pending, React replays later updates at every render. Each replay gives
 *   the same cell again, with what the commits in between wrote to it.
 */
export function createUpdater(change: (state: Values) => Values): Updater {
  const results = new Map<Cell, Cell>()
  return (cell) => {
    const result = results.get(cell) ?? { state: change(cell.state) }
    results.set(cell, result)
    return result
  }
}
