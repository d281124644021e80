// Follows the store: it notes each step, and lays the unsaved ones over newly loaded data.
import type { Store } from 'everycase'
import { isPlainObject } from '../../common/isPlainObject.js'
import type { State } from '../../common/topLevel.js'
import type { Travel } from '../../common/travel.js'
import { changedKeys, differ, withKeysOf } from '../pickedKeys.js'
import type { Options } from '../types.js'
import { keepEqualParts } from './keepEqualParts.js'
import { replay } from './replay.js'
import { createStepLog, type StepLog } from './stepLog.js'
import type { Change } from './steps.js'
import { savedCount, type SyncState } from './syncState.js'
import type { Writer } from './writer.js'

export interface Journal {
  steps: StepLog
  /** What to write: the store's state, less any time travel since the last change. */
  stateToSave: () => State
  /** Whether a step that is not saved has changed the picked keys. */
  hasChanges: () => boolean
  /** Whether the store has taken steps that are still on their way here, as inside a listener. */
  isBehind: () => boolean
  /** Lays the steps after number `held` over `stored`. If `merge` throws, nothing has changed. */
  rebase: (stored: State, held: number) => { state: State; errors: unknown[] }
  /** Takes on the steps after number `held` of another `persist` for this store and key. */
  inherit: (other: Journal, held: number) => void
  /** Drops the unsaved steps, for when the text would be the same with them. */
  dropUnsaved: () => void
  /** Drops all steps taken so far, also those that have yet to arrive. */
  forget: () => void
  /** Stops once the steps taken so far have arrived. */
  close: () => void
}

export interface JournalHost {
  getSync: () => SyncState
  onStep: (changesPickedKeys: boolean) => void
  /** Hears the `detail` of each load under this key that changes the picked keys. */
  onLoad: (detail: unknown) => void
}

export function createJournal(
  store: Store<State, unknown>,
  { key, pick, merge = mergeTopLevel }: Options,
  writer: Writer,
  { getSync, onStep, onLoad }: JournalHost,
): Journal {
  const isWritten = (from: number, to: number): boolean =>
    getSync().standing.writes.some(({ count }) => from <= count && count < to)
  const steps = createStepLog(isWritten)
  let heard = store.getState()
  let stateToSave = heard
  /** The number of the last step that changed the picked keys. */
  let lastChange = 0
  /** An undo cannot cancel out against the steps up to this number, as some of them are gone. */
  let lastDropped = writer.stepCount()
  let closing: { at: State } | undefined
  let releases: (() => void)[] = []

  function record(change: Change, state: State, before: State): void {
    const number = writer.stepCount()
    const sync = getSync()
    const changesPickedKeys = differ(state, before, pick)
    if (changesPickedKeys) {
      stateToSave = state
      lastChange = number
    }
    // An idle step may change data that has yet to load, or a key that later steps read.
    if (changesPickedKeys || sync.kind === 'unread' || steps.newest() > savedCount(sync)) {
      steps.add({ number, change, before })
      onStep(changesPickedKeys)
    }
  }

  function toTravel(travel: Partial<Travel> | undefined, from: State, to: State): Change {
    const numbers = travel?.stepsAgo?.().map((ago) => writer.stepCount() - ago) ?? []
    const { settled } = getSync().standing
    const areAllKept = numbers.every((number) => number > Math.max(lastDropped, settled.count))
    const reverses = areAllKept ? numbers : []
    return { kind: 'travel', reverses, pick: travel?.pick, states: { from, to } }
  }

  function hearReplacement(state: State, before: State, source?: string, detail?: unknown): void {
    if (source === `persist:${key}`) {
      stateToSave = state
      if (differ(state, before, pick)) onLoad(detail)
    } else if (source === 'undo') {
      record(toTravel(Object(detail), before, state), state, before)
    } else if (source !== 'devtools') {
      record({ kind: 'replacement', keys: changedKeys(state, before), state }, state, before)
    }
    hear(state)
  }

  function hear(state: State): void {
    heard = state
    if (closing && Object.is(heard, closing.at)) detach()
  }

  function attach(): void {
    releases = [
      store.onAction((action, state, before) => {
        record({ kind: 'action', action }, state, before)
        hear(state)
      }),
      store.onReplace(hearReplacement),
    ]
  }

  function detach(): void {
    for (const release of releases.splice(0)) release()
  }

  attach()
  return {
    steps,
    stateToSave: () => stateToSave,
    hasChanges: () => lastChange > savedCount(getSync()),
    isBehind: () => releases.length > 0 && !Object.is(heard, store.getState()),

    rebase(stored, held) {
      const merged = merge(stored, heard)
      if (merged === undefined) throw new Error('merge returned undefined')
      const unsaved = steps.after(held)
      const [first] = unsaved
      const { before = heard } = first ?? {}
      const start = first ? merge(stored, before) : merged
      const { state, failures } = replay(start, unsaved, store.reduce, pick)

      if (first) first.before = start
      for (const step of failures.keys()) step.change = { kind: 'skipped' }
      // A repair is written even if it changes nothing: a rival text may hold only a part of it.
      const needsWrite = differ(state, start, pick) || isWritten(held + 1, Infinity)
      lastChange = needsWrite ? steps.newest() : 0
      stateToSave = keepEqualParts(withKeysOf(merged, state, pick), heard)
      return { state: stateToSave, errors: [...failures.values()] }
    },

    inherit(other, held) {
      steps.inherit(other.steps.after(held))
      if (other.hasChanges()) lastChange = steps.newest()
    },

    dropUnsaved() {
      const held = savedCount(getSync())
      if (steps.newest() > held) lastDropped = steps.newest()
      steps.dropAfter(held)
      lastChange = 0
    },

    forget() {
      steps.dropUpTo(Infinity)
      lastChange = 0
      lastDropped = writer.stepCount()
      // A new listener hears only of later steps.
      detach()
      heard = store.getState()
      if (!closing) attach()
    },

    close() {
      closing = { at: store.getState() }
      hear(heard)
    },
  }
}

function mergeTopLevel(stored: State, current: State): State {
  return isPlainObject(stored) && isPlainObject(current) ? { ...current, ...stored } : stored
}
