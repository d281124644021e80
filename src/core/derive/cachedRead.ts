// A derived value checks its inputs once per step, however many others read it. If it rests on a
// source that is not ours, it checks them once per pass.
import { stepCount } from '../store/delivery.js'

let passCount = 0
let depth = 0

/**
 * Runs `work` in the current pass. A call from outside starts a new one, as a source that is not
 * one of our stores can change without a step being counted.
 */
export function inOnePass<T>(work: () => T, isFromOutside = true): T {
  if (!depth++ && isFromOutside) passCount++
  try {
    return work()
  } finally {
    depth--
  }
}

export function createCachedRead<T>(
  readInputs: () => unknown[],
  compute: (...inputs: unknown[]) => T,
  isEqual: (a: T, b: T) => boolean,
  isStepped: boolean,
): () => T {
  let checkedAt: number
  let lastInputs: unknown[] | undefined
  let value: T

  return () =>
    inOnePass(() => {
      const now = isStepped ? stepCount : stepCount + passCount
      if (checkedAt === now) return value
      const inputs = readInputs()
      if (!lastInputs?.every((input, index) => Object.is(input, inputs[index]))) {
        const next = compute(...inputs)
        if (!lastInputs || !isEqual(value, next)) value = next
        lastInputs = inputs
      }
      checkedAt = now
      return value
    })
}
