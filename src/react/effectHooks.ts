// The default import, because bundlers refuse a named one that React 17 does not have.
import React from 'react'

/** `useLayoutEffect`, without the warning that React 17 and 18 give for it on the server. */
export function useLayoutPhase(effect: () => void): void {
  // React makes a handle in the layout phase, and skips that silently on a server. Ours is unused.
  React.useImperativeHandle(() => {}, effect)
}

/** Runs at each commit, also of a hidden tree, and from React 18 on before any layout effect. */
export const useCommit: (effect: () => void) => void = React.useInsertionEffect ?? useLayoutPhase
