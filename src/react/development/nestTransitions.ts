// React warns when one transition updates more than ten components, which it takes for a store that
// tears. It does not count a nested transition, and `useActionState` nests one only inside another.
// React 18 has nothing like it, so there the warning stays.
import React, { createElement, type ReactElement } from 'react'
import { useCommit } from '../effectHooks.js'

/** Gets a function that runs `work` at once, with the priority of its caller. */
type OnReady = (run: (work: () => void) => void) => void

let renders = 0

export function nestTransitions(onReady: OnReady): ReactElement | null {
  if (React.useActionState === undefined) return null
  // A new one each time. Reading an action's result would count as suspending in a test's `act`.
  return createElement(Nest, { key: ++renders, onReady })
}

function Nest({ onReady }: { onReady: OnReady }): null {
  const [, run] = React.useActionState((_: void, work: () => void) => work(), undefined)
  useCommit(() => onReady(run))
  return null
}
