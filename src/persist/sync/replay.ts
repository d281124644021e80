// What it means to take steps again, on top of stored data that they did not know of. It is pure.
import type { State } from '../../common/topLevel.js'
import { isPlainObject } from '../../common/isPlainObject.js'
import { changedKeys, withKeysOf, type Keys } from '../pickedKeys.js'
import { isEqual } from './isEqual.js'
import type { Change, Step } from './stepTypes.js'

type Reduce = (state: State, action: unknown) => State

export interface Replayed {
  state: State
  /** The steps that were left out, and why. */
  failures: Map<Step, unknown>
}

export function replay(base: State, steps: Step[], reduce: Reduce, pick: Keys): Replayed {
  const cancelled = findCancelled(steps)
  const failures = new Map<Step, unknown>()
  let state = base

  steps.forEach((step, index) => {
    const { number, change, before } = step
    // Steps that are not kept may have changed other keys, which this one may read.
    const followsGap = index > 0 && steps[index - 1]?.number !== number - 1
    if (pick && before && followsGap) state = withKeysOf(before, state, pick)
    try {
      const next = cancelled.has(number)
        ? takeCancelled(state, change, reduce, cancelled.get(number))
        : take(state, change, reduce, pick)
      if (next === undefined || (pick && !isPlainObject(next))) {
        throw new TypeError('the state is no plain object')
      }
      state = next
    } catch (error) {
      if (!cancelled.has(number)) failures.set(step, error)
    }
  })
  return { state, failures }
}

/**
 * An undo and the steps that it reverses cancel out, if the stored data holds none of them. So do
 * a redo and its undo, which leaves the actions standing. It returns the numbers of those steps,
 * each with the `pick` of its history.
 */
function findCancelled(steps: Step[]): Map<number, Keys> {
  const cancelled = new Map<number, Keys>()
  const numbers = new Set(steps.map((step) => step.number))
  for (const { number, change } of [...steps].reverse()) {
    if (change.kind !== 'travel' || cancelled.has(number)) continue
    const { reverses, pick } = change
    if (!reverses.length || !reverses.every((other) => numbers.has(other))) continue
    for (const other of [...reverses, number]) cancelled.set(other, pick)
  }
  return cancelled
}

/** An undone action still has its effect on the keys that the history does not follow. */
function takeCancelled(state: State, change: Change, reduce: Reduce, undoneKeys: Keys): State {
  if (change.kind !== 'action' || !undoneKeys) return state
  return withKeysOf(reduce(state, change.action), state, undoneKeys)
}

function take(state: State, change: Change, reduce: Reduce, pick: Keys): State {
  switch (change.kind) {
    case 'action':
      return reduce(state, change.action)
    case 'replacement':
      return withKeysOf(state, change.state, change.keys)
    case 'travel':
      return travelOverSaved(state, change.states, pick)
    case 'skipped':
      return state
  }
}

/**
 * An undo or redo that does not cancel out can only set keys whole. So it throws unless those keys
 * still hold what it saw, or it would wipe out another tab's edits.
 */
function travelOverSaved(
  state: State,
  states: { from: State; to: State } | undefined,
  pick: Keys,
): State {
  if (states) {
    const { from, to } = states
    const keys = changedKeys(from, to, pick)
    const holdsKeysOf = (other: State): boolean => isEqual(withKeysOf(state, other, keys), state)
    // If they hold what it would set, there is nothing to wipe out.
    if (holdsKeysOf(from) || holdsKeysOf(to)) return withKeysOf(state, to, changedKeys(from, to))
  }
  throw new Error('an undo or redo is skipped, as it would remove changes from elsewhere')
}
