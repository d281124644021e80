import type { Store } from 'everycase'
import { applyChangedKeys, toSnapshot, type Snapshot, type Step } from './steps.js'

/** Reports each step that `store` takes after `from`, until the returned function is called. */
export function followStore<S, A>(
  store: Store<S, A>,
  from: Snapshot<S>,
  onStep: (step: Step<S>) => void,
): () => void {
  let latest = from

  function report(state: S, replay: (shown: S) => S): void {
    const before = latest
    latest = toSnapshot(state, before)
    onStep({ before, after: latest, replay })
  }

  function reportReplacement(state: S, previous: S): void {
    report(state, (shown) => applyChangedKeys(shown, previous, state))
  }

  const leaveActions = store.onAction((action, state) =>
    report(state, (shown) => store.reduce(shown, action)),
  )
  const leaveReplacements = store.onReplace(reportReplacement)
  // `setup` has run by now, and a store that was passed in may have moved on since the render.
  if (!Object.is(store.getState(), from.state)) reportReplacement(store.getState(), from.state)

  return () => {
    leaveActions()
    leaveReplacements()
  }
}
