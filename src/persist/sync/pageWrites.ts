// Stores in one page take turns to write a text. They could repair a race as tabs do, but not once
// they have stopped, and a Provider that unmounts stops just as the next one begins.
import { isPromise, wait, type Task } from '../tasks.js'
import type { Options } from '../types.js'
import { storageIdOf } from './storage.js'

/** A promise while the write is under way, and after that a number which no other write has. */
type LastWrite = Promise<unknown> | number

const lastWrites = new WeakMap<object, Map<string, LastWrite>>()
let writeCount = 0

export function lastWriteInPage(options: Options): LastWrite | undefined {
  return writesTo(options).get(options.key)
}

/** Waits for what `setItem` returned, and notes the write for the other stores. */
export function* trackWrite(options: Options, result: unknown): Task {
  const writes = writesTo(options)
  // Made a real promise once, since a lookalike may start its work anew at each `then`.
  const pending = isPromise(result) && Promise.resolve(result)
  if (pending) writes.set(options.key, Promise.allSettled([pending]))
  try {
    yield* wait(pending)
  } finally {
    writes.set(options.key, ++writeCount)
  }
}

/** The default storage is synchronous, so nothing races there. It gets a new map each time. */
function writesTo(options: Options): Map<string, LastWrite> {
  const storageId = storageIdOf(options) ?? {}
  const writes = lastWrites.get(storageId) ?? new Map()
  lastWrites.set(storageId, writes)
  return writes
}
