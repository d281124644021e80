// The states of one store that matter at once: the one on screen, the one that React is rendering,
// and the store's own.
import { takeStep, toSnapshot, type Snapshot, type Step } from './steps.js'

/** The Provider's React state. */
export interface Progress<S> {
  snapshot: Snapshot<S>
  /** The id of what the store held after the last step that `snapshot` includes. */
  stepId: number
}

/**
 * A context's value, which holds the state of a background render until that is committed. Such a
 * render pauses for urgent ones, so only a context can tell a reader that it is part of it. An
 * urgent render leaves the context as it is: a change costs a walk over the subtree, and makes
 * React give up on a boundary that is still hydrating.
 */
export interface Background<S> {
  snapshot: Snapshot<S> | undefined
}

export interface Timeline<S> {
  /** What the Provider starts from. */
  start: Progress<S>
  /** What a server renders. */
  initial: Snapshot<S>
  /** What is on screen. */
  shown: () => Snapshot<S>
  /** What the store holds. */
  latest: () => Snapshot<S>
  /** The state of the running render, unless `Background` holds another. The id 0 is no step. */
  rendering: (wokenByStepId: number) => Snapshot<S>
  /** The states that a background render may be showing, or may come to show. */
  upcoming: () => Snapshot<S>[]
  /** What an urgent render would show, if all steps since the last render were urgent. */
  expected: () => Snapshot<S>
  noteStep: (step: Step<S>) => void
  /** Returns the value for the `Background` context. */
  noteRender: (progress: Progress<S>, isUrgent: boolean) => Background<S>
  noteCommit: (progress: Progress<S>, background: Background<S>) => void
  /** Any commit ends the Provider's last render, which React has then taken or dropped. */
  endRender: () => void
}

export function createTimeline<S>(state: S, initialState: S): Timeline<S> {
  const initial = toSnapshot(initialState)
  let latest = toSnapshot(state, initial)
  let shown: Progress<S> = { snapshot: latest, stepId: latest.id }
  let expected = latest
  /** The Provider's last render, until React has committed or dropped it. */
  let draft: (Progress<S> & { isUrgent: boolean }) | undefined
  let emptyBackground: Background<S> = { snapshot: undefined }

  return {
    start: shown,
    initial,
    shown: () => shown.snapshot,
    latest: () => latest,
    // No other render can come between the start and the end of an urgent one. And a render that
    // includes a step that is not on screen yet has passed through the Provider.
    rendering: (wokenByStepId) =>
      draft && (draft.isUrgent || wokenByStepId > shown.stepId) ? draft.snapshot : shown.snapshot,
    upcoming: () => (draft ? [draft.snapshot, latest] : [latest]),
    expected: () => expected,
    noteStep(step) {
      latest = step.after
      expected = takeStep(expected, step)
    },
    noteRender(progress, isUrgent) {
      draft = { ...progress, isUrgent }
      const { snapshot } = progress
      expected = isUrgent ? snapshot : shown.snapshot
      return isUrgent || snapshot === shown.snapshot ? emptyBackground : { snapshot }
    },
    noteCommit(progress, background) {
      shown = progress
      expected = progress.snapshot
      draft = undefined
      // Emptied in place and used again, since a new value would be another change of the context.
      background.snapshot = undefined
      emptyBackground = background
    },
    endRender() {
      draft = undefined
    },
  }
}
