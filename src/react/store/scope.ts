// A Provider's store with its add-ons, and the two components that time their start and stop.
import { createStore, type Readable, type Store } from 'everycase'
import React, { useEffect, useRef } from 'react'
import { useLayoutPhase } from '../effectHooks.js'
import type { AddonHandles } from './types.js'

export interface Scope<S, A, Addons> {
  store: Store<S, A>
  /**
   * What `setup` returned, or `null` until it has run. It is a store and not React state, because
   * a change of context would upset boundaries that are still hydrating.
   */
  addons: Readable<Addons | null>
  start: () => void
  stop: () => void
}

export function createScope<S, A, Addons extends AddonHandles<Addons>>(
  store: Store<S, A>,
  setup?: (store: Store<S, A>) => Addons,
): Scope<S, A, Addons> {
  const addons = createStore<Addons | null, never>({}, null, { freeze: false })
  let isRunning = false

  return {
    store,
    addons,
    start() {
      if (isRunning) return
      isRunning = true
      addons.replaceState(setup?.(store) ?? null)
    },
    stop() {
      if (!isRunning) return
      isRunning = false
      stopAll(Object.values(addons.getState() ?? {}))
    },
  }
}

/** One handle that throws must not keep another from saving its data. */
function stopAll([handle, ...rest]: ({ stop: () => void } | undefined)[]): void {
  try {
    handle?.stop()
  } finally {
    if (rest.length) stopAll(rest)
  }
}

/** Starts in the layout phase, the earliest in which add-ons may update other components. */
export function ScopeStart({ start }: { start: () => void }): null {
  useLayoutPhase(start)
  return null
}

/**
 * Stops on a real unmount. A passive clean-up comes after those of the children, but StrictMode and
 * <Activity> run it too. An insertion clean-up comes too early, but tells the cases apart.
 */
export function ScopeEnd({ stop }: { stop: () => void }): null {
  const status = useRef({ isRemoved: false, isActive: false }).current
  // React 17 has no insertion effects, and cleans up passive ones only on a real unmount.
  const useRemovalEffect = React.useInsertionEffect ?? useEffect

  useRemovalEffect(() => {
    return () => {
      status.isRemoved = true
      // A hidden tree has no passive clean-up left, and add-ons may not update React from here.
      if (!status.isActive) void Promise.resolve().then(stop)
    }
  }, [status, stop])

  useEffect(() => {
    status.isActive = true
    return () => {
      status.isActive = false
      if (status.isRemoved) return stop()
      // Before <Activity> existed, React skipped the insertion clean-ups of a suspended tree. There
      // it is a real unmount unless StrictMode runs the effect again at once.
      if (!React.Activity) void Promise.resolve().then(() => status.isActive || stop())
    }
  }, [status, stop])

  return null
}
