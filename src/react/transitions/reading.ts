import type { IsEqual } from '../store/types.js'
import type { Snapshot } from './steps.js'

export interface Query<S> {
  selector: (state: S) => unknown
  isEqual: IsEqual<unknown>
}

/** What one render of a component selected. */
export interface Reading<S> extends Query<S> {
  selection: unknown
  /** The last snapshot that was found to give this selection. */
  snapshotId: number
}

/** Runs the selector if it must. A result that equals that of `last` keeps its identity. */
export function read<S>(
  { selector, isEqual }: Query<S>,
  { id, state }: Snapshot<S>,
  last?: Reading<S>,
): Reading<S> {
  if (last?.snapshotId === id && last.selector === selector && last.isEqual === isEqual) return last
  const next = selector(state)
  const selection = last && isEqual(last.selection, next) ? last.selection : next
  return { selector, isEqual, selection, snapshotId: id }
}

/** A selector may throw for a state that its component never shows, as that of a removed row. */
export function tryToRead<S>(
  query: Query<S>,
  snapshot: Snapshot<S>,
  last?: Reading<S>,
): Reading<S> | undefined {
  try {
    return read(query, snapshot, last)
  } catch {
    return undefined
  }
}

/**
 * Whether `snapshot` gives the selection of `reading`. No reading, or a selector that throws,
 * counts as a change. It runs for every reader at every change, so it notes a match in `reading`.
 */
export function selectsSame<S>(reading: Reading<S> | undefined, snapshot: Snapshot<S>): boolean {
  if (!reading) return false
  if (reading.snapshotId === snapshot.id) return true
  try {
    const next = reading.selector(snapshot.state)
    if (!Object.is(reading.selection, next) && !reading.isEqual(reading.selection, next)) {
      return false
    }
  } catch {
    return false
  }
  reading.snapshotId = snapshot.id
  return true
}
