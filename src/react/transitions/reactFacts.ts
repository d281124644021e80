// What React does not say outright, worked out from its public hooks.
import React, { useEffect, type DependencyList, type EffectCallback } from 'react'
import { useSyncExternalStore } from 'use-sync-external-store/shim'

/**
 * Whether `value` is new in an urgent render: only then does `useDeferredValue` lag behind it. In
 * React 17 every render is urgent.
 */
export const useIsUrgent: (value: object) => boolean = React.useDeferredValue
  ? function useIsUrgent(value) {
      return React.useDeferredValue(value) !== value
    }
  : () => true

const doNothing = (): void => {}
const subscribeToNothing = (): (() => void) => doNothing

/** Whether this render makes or adopts the server's markup. React 17 cannot tell. */
export function useIsServerMarkup(): boolean {
  let isServerMarkup = false
  // Both snapshots are `undefined`, or React would render every component again after hydration.
  useSyncExternalStore(subscribeToNothing, doNothing, () => {
    isServerMarkup = true
  })
  return isServerMarkup
}

/**
 * An effect that lasts while its component is hidden. <Activity> cleans up passive effects, and
 * before it existed React skipped the insertion clean-ups of a tree removed behind a fallback.
 */
export const useWhileMounted: (effect: EffectCallback, dependencies: DependencyList) => void =
  React.Activity === undefined ? useEffect : React.useInsertionEffect

/** A layout effect and its clean-up, without the warning that React 17 and 18 give on a server. */
export function useWhileVisible(onShow: () => void, onHide: () => void): void {
  // React calls a ref with its handle in the layout phase, and with `null` to clean up.
  React.useImperativeHandle(
    (isVisible: true | null) => (isVisible ? onShow() : onHide()),
    () => true as const,
  )
}
