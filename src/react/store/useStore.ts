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
  /** Kept only while the selection is new: storing each state would slow every update. */
  let selectedFrom: unknown = NOTHING

  return (readState = source.getState) => {
    const state = readState()
    if (selectedFrom !== NOTHING) {
      if (Object.is(state, selectedFrom)) return selection
      selectedFrom = NOTHING
    }
    const next = selector ? selector(state) : state
    if (Object.is(selection, next) || (selection !== NOTHING && isEqual(selection, next))) {
      return selection
    }
    selectedFrom = state
    handOver.current = () => {
      selectedFrom = NOTHING
      return selection
    }
    return (selection = next)
  }
}
