// The steps that may have to be replayed, in memory that grows only with their number.
import type { Step } from './steps.js'

/** Only this many of the newest steps keep all their states, as a storage may fail for good. */
const RECENT_STEPS = 100

export interface StepLog {
  add: (step: Step) => void
  after: (number: number) => Step[]
  /** The number of the newest step, or 0. */
  newest: () => number
  dropUpTo: (number: number) => void
  dropAfter: (number: number) => void
  /** Puts steps of an earlier `persist` ahead of ours. */
  inherit: (older: Step[]) => void
}

/** `isWritten(from, to)` tells whether a write ended at a step from `from` to just before `to`. */
export function createStepLog(isWritten: (from: number, to: number) => boolean): StepLog {
  let steps: Step[] = []
  /** For each list of keys, the last old step that replaced them. */
  const replacements = new Map<string, Step>()

  function dropNeedlessStates(step: Step, previous: Step | undefined): void {
    const { number, change } = step
    const canStartReplay = previous?.number !== number - 1 || isWritten(number - 1, number)
    if (!canStartReplay) delete step.before

    // No text can hold what it reverses without holding it too, so the two always cancel out.
    const oldestReversed = change.kind === 'travel' && change.reverses[0]
    if (oldestReversed && !isWritten(oldestReversed, number)) delete change.states

    if (change.kind === 'replacement') {
      const keys = String(change.keys)
      const superseded = replacements.get(keys)
      if (superseded) superseded.change = { kind: 'skipped' }
      replacements.set(keys, step)
    }
  }

  /** From the end, which is where most calls ask. */
  const indexAfter = (number: number): number =>
    steps.findLastIndex((step) => step.number <= number) + 1

  return {
    add(step) {
      steps.push(step)
      const old = steps.at(-RECENT_STEPS - 1)
      if (old) dropNeedlessStates(old, steps.at(-RECENT_STEPS - 2))
    },
    after: (number) => steps.slice(indexAfter(number)),
    newest: () => steps.at(-1)?.number ?? 0,
    dropUpTo(number) {
      if (!steps[0] || steps[0].number > number) return
      steps.splice(0, indexAfter(number))
      replacements.clear()
    },
    dropAfter(number) {
      steps.length = indexAfter(number)
    },
    inherit(older) {
      const first = steps[0]?.number ?? Infinity
      const copies = older.filter((step) => step.number < first).map((step) => ({ ...step }))
      steps = copies.concat(steps)
    },
  }
}
