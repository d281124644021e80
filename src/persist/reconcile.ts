// Keeps the storage and the store in step: read, take in what is new, write what is unsaved.
import type { Journal } from './journal.js'
import { keepUnreadable } from './keepUnreadable.js'
import { fromText, toText } from './storedText.js'
import { wait, type Task } from './tasks.js'
import type { Options, PersistErrorCode, PersistStorage, State } from './types.js'

/** Each task returns whether it went well. */
export interface Reconciler {
  /** `mayWrite` is asked after the read, which can take a while. */
  reconcile: (mayWrite: () => boolean) => Task<boolean>
  /** From this call until its task has run, nothing is loaded or written. */
  remove: () => Task<boolean>
}

export function createReconciler(
  options: Options,
  journal: Journal,
  getStorage: () => PersistStorage,
  apply: (state: State) => void,
  report: (code: PersistErrorCode, cause: unknown) => void,
): Reconciler {
  const { key } = options
  /** The text last read or written, or `undefined` before the first read. */
  let knownText: string | null | undefined
  /** Why `knownText` could not be loaded. */
  let refusal: PersistErrorCode | undefined
  /** A write that reports a failure may have landed all the same. */
  let lastWrite: { text: string; markLanded: () => void } | undefined
  let pendingRemovals = 0

  function* read(): Task<string | null> {
    const text = (yield* wait(getStorage().getItem(key))) ?? null
    if (text !== null && typeof text !== 'string') throw new TypeError('getItem gave no text')
    if (text === lastWrite?.text) lastWrite.markLanded()
    lastWrite = undefined
    return text
  }

  function* takeIn(text: string | null): Task {
    knownText = text
    refusal = undefined
    if (text === null) return
    let stage: PersistErrorCode = 'parse'
    try {
      const stored = yield* fromText(text, options, (next) => (stage = next))
      // Should the removal fail, this text is still to be loaded.
      if (pendingRemovals) return void (knownText = undefined)
      const [state, replayErrors] = journal.rebase(stored)
      apply(state)
      for (const cause of replayErrors) report('replay', cause)
    } catch (cause) {
      report((refusal = stage), cause)
    }
  }

  function* write(state: State, markSaved: () => void): Task {
    const text = toText(state, options)
    function markLanded(): void {
      knownText = text
      refusal = lastWrite = undefined
      markSaved()
    }
    lastWrite = { text, markLanded }
    if (text !== knownText) yield* wait(getStorage().setItem(key, text))
    markLanded()
  }

  function* reconcile(mayWrite: () => boolean): Task<boolean> {
    while (journal.isBehind()) yield Promise.resolve()
    let stage: PersistErrorCode = 'read'
    try {
      const text = yield* read()
      const isNew = text !== knownText
      if (isNew) yield* takeIn(text)
      if (refusal === 'newer') return false

      stage = 'write'
      if (refusal && text !== null) yield* keepUnreadable(getStorage(), key, text)
      const [unsaved, markSaved] = journal.snapshot()
      if (unsaved === undefined) markSaved()
      else if (mayWrite() && !pendingRemovals) {
        // Migrating, checking and copying take time, in which another tab may have written again.
        if (isNew && text !== null) return yield* reconcile(mayWrite)
        yield* write(unsaved, markSaved)
      }
      return !refusal
    } catch (cause) {
      report(stage, cause)
      return false
    }
  }

  function* removeText(): Task<boolean> {
    try {
      yield* wait(getStorage().removeItem(key))
      knownText = null
      refusal = lastWrite = undefined
      return true
    } catch (cause) {
      report('write', cause)
      return false
    } finally {
      pendingRemovals--
    }
  }

  return {
    reconcile,
    remove() {
      pendingRemovals++
      return removeText()
    },
  }
}
