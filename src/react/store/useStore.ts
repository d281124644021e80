import { shallowEqual, type Readable } from 'everycase'
import { useMemo, useRef } from 'react'
import { useSyncExternalStore } from 'use-sync-external-store/shim'
import type { IsEqual } from './types.js'

const NOTHING = {}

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
  const handOver = useRef<HandOver>(() => NOTHING)
  const getSelection = useMemo(
    () => cacheSelection(source, selector, isEqual, handOver),
    [source, selector, isEqual],
  )
  return useSyncExternalStore(source.subscribe, getSelection, () =>
    getSelection(source.getInitialState),
  )
}

/**
 * Gives the next selector the last selection, so that an equal one keeps its identity. It also
 * drops the state: React holds on to old closures, and each row could keep a whole state alive.
 */
type HandOver = () => unknown

/** Its result runs for every subscriber at every change, so it keeps all it needs in one scope. */
function cacheSelection(
  source: Readable<unknown>,
  selector: ((state: unknown) => unknown) | undefined,
  isEqual: IsEqual<unknown>,
  handOver: { current: HandOver },
): (readState?: () => unknown) => unknown {
  let selection = handOver.current()
  let selectedFrom: unknown = NOTHING
  const release = (handOver.current = () => {
    selectedFrom = NOTHING
    return selection
  })

  return (readState = source.getState) => {
    const state = readState()
    // `Object.is` is slow on two different objects, and differs from `===` only for 0 and NaN.
    if (state ? state === selectedFrom : Object.is(state, selectedFrom)) return selection
    const next = selector ? selector(state) : state
    if (!Object.is(selection, next) && (selection === NOTHING || !isEqual(selection, next))) {
      selection = next
      // React may drop a later render, and go on with this one's selector.
      handOver.current = release
    }
    selectedFrom = state
    return selection
  }
}
