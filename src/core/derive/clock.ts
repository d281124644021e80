// A clock tells a derived value whether a source may have changed since it last asked. Without one,
// a value that is reached by many routes would ask its sources once for each route.
//
// A store changes only by a step, so the count of steps is the clock of a value that rests on
// stores alone. Any other source can change unseen. A value that rests on one trusts what it has
// read only for one *pass*: one read from outside, with all the reads of sources that it leads to.
import { countSteps } from '../store/queue.js'

export type Clock = () => number

let passCount = 0
/** How many reads are running, one inside another. */
let depth = 0

/** The clock of a value that rests on any other source. It moves at each step and at each pass. */
export function countStepsAndPasses(): number {
  return countSteps() + passCount
}

/** Runs `work` in the pass that is running, or else in a new one. */
export function inPass<T>(work: () => T): T {
  if (depth === 0) passCount++
  return inLatestPass(work)
}

/** Runs `work` as part of the latest pass, even if that has ended, so its results are used again. */
export function inLatestPass<T>(work: () => T): T {
  depth++
  try {
    return work()
  } finally {
    depth--
  }
}
