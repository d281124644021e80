// The default import, because bundlers refuse a named one that React 17 does not have.
import React from 'react'

const ignoreHandle = (): void => {}

/** `useLayoutEffect`, without the warning that React 17 and 18 give for it on the server. */
export function useLayoutPhase(effect: () => void, dependencies?: unknown[]): void {
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the caller lists them
  React.useImperativeHandle(ignoreHandle, effect, dependencies)
}

/** Runs at each commit, also of a hidden tree, and from React 18 on before any layout effect. */
export function useCommit(effect: () => void): void {
  const useEarliestEffect = React.useInsertionEffect ?? useLayoutPhase
  useEarliestEffect(effect)
}
