import { shallowEqual, type Readable } from 'everycase'
import { useMemo, useRef } from 'react'
import { useSyncExternalStore } from 'use-sync-external-store/shim'
import type { IsEqual } from './types.js'

/** Stands for the selection before the first one, since a selector may return `undefined`. */
const NO_SELECTION = {}

/**
 * Reads a store, a path or a derived value, and renders again when the result is no longer equal.
 *
 * @example
 * const left = useStore(store, (state) => state.todos.filter((todo) => !todo.completed).length)
 */
export function useStore<S, T>(
  source: Readable<S>,
  selector: (state: S) => T,
  isEqual?: IsEqual<T>,
): T
export function useStore<S>(source: Readable<S>, selector?: undefined, isEqual?: IsEqual<S>): S
export function useStore<S, T>(
  source: Readable<S>,
  selector: ((state: S) => T) | undefined,
  isEqual?: IsEqual<S | T>,
): S | T
export function useStore(
  source: Readable<unknown>,
  selector?: (state: unknown) => unknown,
  isEqual: IsEqual<unknown> = shallowEqual,
): unknown {
  const last = useRef<unknown>(NO_SELECTION)
  const getSelection = useMemo(
    () => cacheSelection(source, selector, isEqual, last),
    [source, selector, isEqual],
  )
  return useSyncExternalStore(source.subscribe, getSelection, () =>
    getSelection(source.getInitialState),
  )
}

/**
 * Counts the changes of a source, so that a selector need only remember a number. With a state in
 * its place every update would be slower, and each row could keep an old state alive.
 */
const clocks = new WeakMap<Readable<unknown>, { state?: unknown; time: number }>()

/**
 * Makes a function that returns the selection, and runs `selector` only if the state has changed.
 * That function runs for every subscriber at every change, so it keeps all it needs in one scope.
 * `last` carries the selection over to the next selector, so that an equal one keeps its identity.
 */
function cacheSelection(
  source: Readable<unknown>,
  selector: ((state: unknown) => unknown) | undefined,
  isEqual: IsEqual<unknown>,
  last: { current: unknown },
): (readState?: () => unknown) => unknown {
  const clock = clocks.get(source) ?? { time: 0 }
  // Only selectors share a clock. A source read whole, such as a row's path, often has one reader.
  if (selector) clocks.set(source, clock)
  let selection = last.current
  let selectedAt: number

  return (readState = source.getState) => {
    const state = readState()
    if (!Object.is(state, clock.state)) {
      clock.state = state
      clock.time++
    }
    if (selectedAt !== clock.time) {
      const next = selector ? selector(state) : state
      const isSame =
        Object.is(selection, next) || (selection !== NO_SELECTION && isEqual(selection, next))
      if (!isSame) last.current = selection = next
      selectedAt = clock.time
    }
    return selection
  }
}
