// What it means to take a step again, on top of stored data that it did not know of.
import { shallowEqual } from 'everycase'
import { copyKeys, differAt, isPlainObject } from './topLevel.js'
import type { State } from './types.js'

export interface Step {
  replay: (state: State) => State
  changesPickedKeys: boolean
  /** The states around the step as it was taken, and the one before it as it was last replayed. */
  states?: { before: State; after: State; beforeReplay: State }
}

/** A replacement sets the keys that it changed, to their values in `from`. */
export function replayOfReplacement(
  state: State,
  previous: State,
): (base: State, from?: State) => State {
  if (Object.is(state, previous)) return (base) => base
  const changedKeys =
    isPlainObject(state) &&
    isPlainObject(previous) &&
    Object.keys({ ...previous, ...state }).filter((key) => differAt(state, previous, key))
  return (base, from = state) =>
    changedKeys && isPlainObject(base) && isPlainObject(from)
      ? copyKeys(base, from, changedKeys)
      : from
}

/**
 * The state that an undo sets would wipe the stored data. So if it undoes some of the `unsaved`
 * steps, it goes back to where those began in the replay, and takes only the others again.
 */
export function replayOfUndo(state: State, previous: State, unsaved: Step[]): Step['replay'] {
  const setKeys = replayOfReplacement(state, previous)
  const agreeOnUndoneKeys = (a: State, b: State): boolean =>
    isPlainObject(a) ? shallowEqual(setKeys(a, b), a) : Object.is(a, b)

  const start = unsaved.findLastIndex(
    ({ states }) => states && agreeOnUndoneKeys(states.before, state),
  )
  const first = unsaved[start]
  const origin = first?.states
  if (!origin) return setKeys

  const others = unsaved
    .slice(start)
    .filter(({ states }) => states && agreeOnUndoneKeys(states.before, states.after))
  const keepOtherKeys = replayOfReplacement(state, origin.before)
  return (base) => {
    const without = others.reduce((result, step) => step.replay(result), origin.beforeReplay)
    // If the first step has been saved since, the stored data holds it, and no replay does.
    return unsaved.includes(first) ? keepOtherKeys(without, base) : setKeys(base, without)
  }
}
