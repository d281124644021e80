// The steps that the store has taken since the last save, kept to be replayed on newer stored data.
import type { Store } from 'everycase'
import { replayOfReplacement, replayOfUndo, type Step } from './steps.js'
import { copyKeys, differAt, mergeTopLevel } from './topLevel.js'
import type { Options, State } from './types.js'

/** Old states are kept for only so many steps, as a storage may fail for good. */
const STEPS_WITH_STATES = 1000

export interface Journal {
  hasSteps: () => boolean
  /** Whether the store has taken steps that are still on their way here, as inside a listener. */
  isBehind: () => boolean
  /** The state to write, if there is one, and what to call once the storage holds it. */
  snapshot: () => [unsaved: State | undefined, markSaved: () => void]
  /** Lays the unsaved steps over `stored`. If `merge` throws, nothing has changed. */
  rebase: (stored: State) => [state: State, replayErrors: unknown[]]
  /** Stops once the steps taken so far have arrived. */
  close: () => void
  /** Drops the steps taken so far, also those that have yet to arrive. */
  forget: () => void
}

export function createJournal(
  store: Store<State, unknown>,
  { key, pick, merge = mergeTopLevel }: Options,
  onStep: (changesPickedKeys: boolean) => void,
): Journal {
  const steps: Step[] = []
  let heard = store.getState()
  let beforeSteps = heard
  /** Differs from `heard` after time travel, which is not saved. */
  let unsaved = heard
  /** Until the storage is read, even a step that changes nothing here may change what is stored. */
  let keepsIdleSteps = true
  let closesAt: State | undefined
  let releases: (() => void)[]

  const differ = (a: State, b: State): boolean =>
    pick ? pick.some((name) => differAt(a, b, name)) : !Object.is(a, b)

  function record(replay: Step['replay'], state: State, previous: State): void {
    const changesPickedKeys = differ(state, previous)
    if (changesPickedKeys) unsaved = state
    if (!steps.length) beforeSteps = previous
    if (changesPickedKeys || keepsIdleSteps || steps.length) {
      steps.push({
        replay,
        changesPickedKeys,
        states: { before: previous, after: state, beforeReplay: previous },
      })
      delete steps.at(-STEPS_WITH_STATES - 1)?.states
      onStep(changesPickedKeys)
    }
  }

  function hear(state: State): void {
    heard = state
    if (Object.is(heard, closesAt)) detach()
  }

  function attach(): void {
    releases = [
      store.onAction((action, state, previous) => {
        record((base) => store.reduce(base, action), state, previous)
        hear(state)
      }),
      store.onReplace((state, previous, source) => {
        if (source === `persist:${key}`) unsaved = state
        else if (source === 'undo') record(replayOfUndo(state, previous, steps), state, previous)
        else if (source !== 'devtools')
          record(replayOfReplacement(state, previous), state, previous)
        hear(state)
      }),
    ]
  }

  function detach(): void {
    for (const release of releases.splice(0)) release()
  }

  attach()
  return {
    hasSteps: () => steps.length > 0,
    isBehind: () => releases.length > 0 && !Object.is(heard, store.getState()),

    snapshot() {
      const newest = steps.at(-1)
      const afterNewest = heard
      keepsIdleSteps = false
      function markSaved(): void {
        const count = steps.findIndex((step) => step === newest) + 1
        if (steps.splice(0, count).length) beforeSteps = afterNewest
      }
      return [steps.some((step) => step.changesPickedKeys) ? unsaved : undefined, markSaved]
    },

    rebase(stored) {
      const merged = merge(stored, heard)
      if (merged === undefined) throw new Error('merge returned undefined')
      let state = (beforeSteps = steps.length ? merge(stored, beforeSteps) : merged)
      const errors: unknown[] = []
      for (const step of steps) {
        const previous = state
        if (step.states) step.states.beforeReplay = previous
        try {
          state = step.replay(previous)
        } catch (error) {
          errors.push(error)
          step.replay = (unchanged) => unchanged
        }
        step.changesPickedKeys = differ(state, previous)
      }
      unsaved = pick ? copyKeys(merged, state, pick) : state
      return [unsaved, errors]
    },

    close() {
      closesAt = store.getState()
      hear(heard)
    },

    forget() {
      steps.length = 0
      // A new listener hears only of later steps.
      detach()
      heard = store.getState()
      if (closesAt === undefined) attach()
    },
  }
}
