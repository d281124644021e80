import { inPass, type Clock } from './clock.js'

/** Makes a function that returns `compute` of the inputs as they are at that moment. */
export function createCachedRead<T>(
  readInputs: () => unknown[],
  compute: (...inputs: unknown[]) => T,
  isEqual: (a: T, b: T) => boolean,
  clock: Clock,
): () => T {
  /** What `value` was computed from. It is `undefined` until the first read. */
  let lastInputs: unknown[] | undefined
  let value: T
  /** What the clock said when `value` was last found to be up to date. */
  let checkedAt: number

  function read(): T {
    const now = clock()
    if (checkedAt === now) return value

    // Every input is read before `compute` runs, so it never sees a mix of old and new.
    const inputs = readInputs()
    const areSame = lastInputs?.every((input, index) => Object.is(input, inputs[index]))
    if (!areSame) {
      // If this throws, nothing is noted, and the next read tries again.
      const next = compute(...inputs)
      if (!lastInputs || !isEqual(value, next)) value = next
      lastInputs = inputs
    }
    checkedAt = now
    return value
  }

  return () => inPass(read)
}
