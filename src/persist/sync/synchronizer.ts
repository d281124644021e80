// The input and output of keeping a store and a storage in step: read, take in what is new, write
// what is unsaved. What to do is decided in syncState.ts, standing.ts and replay.ts.
import type { Store } from 'everycase'
import type { State } from '../../common/topLevel.js'
import { warnAfterLoad, warnAfterSave } from '../development/warnings.js'
import type { Counts } from '../format/ledger.js'
import {
  fromText,
  hasBody,
  toBody,
  withLedger,
  type Loaded,
  type Progress,
} from '../format/storedText.js'
import { withKeysOf, type Keys } from '../pickedKeys.js'
import { wait, type Task } from '../tasks.js'
import type { Options, PersistErrorCode, PersistStorage } from '../types.js'
import { mergeCounts } from './counts.js'
import type { Predecessor } from './handOver.js'
import { createJournal, type Journal } from './journal.js'
import { addWrite, endLine, endRivalry, firstStanding, letGo, review } from './standing.js'
import { findStorage, keepCopy, readText, removeCopies } from './storage.js'
import {
  afterRemoval,
  chooseMove,
  isRevived,
  lineFor,
  recognize,
  standingOf,
  sureStanding,
  wasRemoved,
  type Known,
  type SyncState,
} from './syncState.js'
import { randomId, writerOf } from './writer.js'

/** A read that is older than this, as in a tab that was frozen, is made again before a write. */
const FRESH_READ_TIME = 1000

/** Each task returns whether it went well. */
export interface Synchronizer {
  journal: Journal
  getSync: () => SyncState
  inherit: (predecessor: Predecessor) => void
  /** `mayWrite` is asked after the read, which can take a while. */
  synchronize: (mayWrite: () => boolean) => Task<boolean>
  /** From this call until its task has run, nothing is loaded or written. */
  remove: () => Task<boolean>
  hearOfRemoval: () => void
}

export interface SynchronizerHost {
  /** Puts a state into the store. */
  apply: (state: State, detail?: Load) => void
  report: (code: PersistErrorCode, cause: unknown) => void
  announce: (isRemoval: boolean) => void
  onStep: (changesPickedKeys: boolean) => void
  /** Called after each read, which may show that steps are saved, or need repair. */
  onProgress: () => void
}

/** The `detail` of a load, for another `persist` on this store and key. */
interface Load {
  counts: Counts
  pick: Keys
}

export function createSynchronizer(
  store: Store<State, unknown>,
  options: Options,
  { apply, report, announce, onStep, onProgress }: SynchronizerHost,
): Synchronizer {
  const { key, pick, resetOnRemove } = options
  const writer = writerOf(store)
  const getSync = (): SyncState => sync
  const getStorage = (): PersistStorage => findStorage(options.storage)
  const journal = createJournal(store, options, writer, { getSync, onStep, onLoad })
  let sync: SyncState = { kind: 'unread', standing: firstStanding }
  let pendingRemovals = 0
  let hasHeardOfRemoval = false
  /** Whose steps the store's state holds, if the last load of it was not ours. */
  let countsOfOtherLoad: Counts | undefined

  function onLoad(detail: unknown): void {
    const { counts, pick: loaded }: Partial<Load> = Object(detail)
    if (!counts) return
    const isWhole = !loaded || pick?.every((name) => loaded.includes(name))
    const ours = countsOfOtherLoad ?? sync.standing.counts
    countsOfOtherLoad = isWhole ? counts : mergeCounts(counts, ours)
  }

  function reset(): void {
    journal.forget()
    apply(withKeysOf(store.getState(), store.getInitialState(), pick))
  }

  function takeInRemoval(): Known {
    if (resetOnRemove && wasRemoved(sync, 'nothing')) reset()
    return afterRemoval(sync, Date.now())
  }

  /** Takes in a text that is news to us. It gives no result if a removal has to come first. */
  function* takeIn(text: string): Task<Known | undefined> {
    if (!text) return takeInRemoval()
    const progress: Progress = { stage: 'parse' }
    try {
      const loaded = yield* fromText(text, options, store.getInitialState(), progress)
      if (pendingRemovals) return undefined
      const line = resetOnRemove && loaded.ledger?.line
      if (line && isRevived(sync.standing, line, Date.now())) {
        return { kind: 'revived', text, standing: sync.standing }
      }
      if (line && wasRemoved(sync, line)) {
        sync = takeInRemoval()
        return undefined
      }
      return load(text, loaded)
    } catch (cause) {
      report(progress.stage, cause)
      return progress.stage === 'newer'
        ? { kind: 'newer', text, standing: sync.standing }
        : { kind: 'unreadable', text, standing: endLine(sync.standing) }
    }
  }

  function load(text: string, { stored, ledger }: Loaded): Known {
    const { standing, isInDoubt } = review(standingOf(sync), ledger, writer.id, Date.now())
    const { state, errors } = journal.rebase(stored, standing.held)
    const known: Known = { kind: 'loaded', text, standing }
    sync = known
    countsOfOtherLoad = undefined
    apply(state, { counts: standing.counts, pick })
    if (isInDoubt) errors.push(new Error('another tab may have overwritten edits of this one'))
    for (const cause of errors) report('replay', cause)
    if (process.env.NODE_ENV !== 'production') warnAfterLoad(store, options, stored)
    return known
  }

  function* write(before: Known, readAt: number): Task {
    const body = toBody(journal.stateToSave(), options)
    const { held, writes, counts } = before.standing
    const isRepair = before.kind === 'revived' || writes.some(({ count }) => count > held)
    if (!isRepair && hasBody(before.text, body)) return journal.dropUnsaved()

    const standing = addWrite(
      { ...before.standing, counts: countsOfOtherLoad ?? counts },
      lineFor(before, randomId(), readAt),
      writer.id,
      Math.max(held, journal.steps.newest()),
      Date.now(),
    )
    const text = withLedger(body, { line: standing.line, ...standing.counts })
    sync = { kind: 'writing', text, standing, before }
    try {
      yield* wait(getStorage().setItem(key, text))
      sync = { kind: 'loaded', text, standing }
    } catch (error) {
      // Look at once whether it landed, before another tab's write hides that.
      try {
        sync = recognize(sync, yield* readText(getStorage(), key)) ?? sync
      } catch {
        // The next read will tell.
      }
      throw error
    } finally {
      if (sync !== before) announce(false)
    }
    if (process.env.NODE_ENV !== 'production') warnAfterSave(options, text, before.text)
  }

  function* removeText(): Task {
    yield* wait(getStorage().removeItem(key))
    sync = afterRemoval(sync, Date.now())
    announce(true)
  }

  /** Reads, and takes in what is new. It gives no result if a removal has to come first. */
  function* look(readAt: number): Task<{ known: Known; hasLoaded: boolean } | undefined> {
    const text = yield* readText(getStorage(), key)
    if (hasHeardOfRemoval) sync = { ...sync, standing: endRivalry(sync.standing) }
    hasHeardOfRemoval = false
    const recognized = recognize(sync, text)
    const found = recognized ?? (yield* takeIn(text))
    if (!found) return undefined
    const known = { ...found, standing: letGo(found.standing, readAt) }
    sync = known
    journal.steps.dropUpTo(known.standing.settled.count)
    onProgress()
    return { known, hasLoaded: !recognized && text !== '' }
  }

  function* synchronize(mayWrite: () => boolean): Task<boolean> {
    let stage: PersistErrorCode = 'read'
    let agedReads = 0
    try {
      for (;;) {
        while (journal.isBehind()) yield Promise.resolve()
        stage = 'read'
        const readAt = Date.now()
        const seen = yield* look(readAt)
        if (!seen && pendingRemovals) return true
        if (!seen) continue

        stage = 'write'
        const { known, hasLoaded } = seen
        if (known.kind === 'unreadable') yield* keepCopy(getStorage(), key, known.text)
        // Only once for its age, or a storage that is always slow would never be written.
        const isAged = Date.now() - readAt > FRESH_READ_TIME && agedReads++ === 0
        const move = chooseMove(known, {
          hasChanges: journal.hasChanges(),
          mayWrite: mayWrite() && !pendingRemovals,
          // Loading takes time, in which another tab may have written again.
          isReadOld: isAged || hasLoaded,
        })
        if (move === 'read again') continue
        if (move === 'write') yield* write(known, readAt)
        if (move === 'remove') yield* removeText()
        if (move === 'drop idle steps') journal.dropUnsaved()
        return sync.kind !== 'newer' && sync.kind !== 'unreadable'
      }
    } catch (cause) {
      report(stage, cause)
      return false
    }
  }

  function* clear(): Task<boolean> {
    try {
      yield* removeText()
      if (resetOnRemove) yield* removeCopies(getStorage(), key)
      return true
    } catch (cause) {
      report('write', cause)
      return false
    } finally {
      pendingRemovals--
    }
  }

  return {
    journal,
    getSync,
    synchronize,
    inherit({ synchronizer, hasSameStorage }) {
      const standing = sureStanding(synchronizer.getSync())
      if (hasSameStorage) sync = { kind: 'unread', standing }
      journal.inherit(synchronizer.journal, hasSameStorage ? 0 : standing.held)
    },
    remove() {
      pendingRemovals++
      if (resetOnRemove) reset()
      else journal.forget()
      return clear()
    },
    hearOfRemoval: () => void (hasHeardOfRemoval = true),
  }
}
