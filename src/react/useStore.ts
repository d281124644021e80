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
  // Only a hint: it lets an equal result keep its identity when an inline selector is replaced.
  const lastSelection = useRef<unknown>(NOTHING)
  const getSelection = useMemo(
    () => cacheSelection(source, selector, isEqual, lastSelection),
    [source, selector, isEqual],
  )
  return useSyncExternalStore(source.subscribe, getSelection, () =>
    getSelection(source.getInitialState),
  )
}

/** Its result runs for every subscriber at every change, so it keeps all it needs in one scope. */
function cacheSelection(
  source: Readable<unknown>,
  selector: ((state: unknown) => unknown) | undefined,
  isEqual: IsEqual<unknown>,
  lastSelection: { current: unknown },
): (readState?: () => unknown) => unknown {
  let selection = lastSelection.current
  let selectedFrom: unknown = NOTHING

  return (readState = source.getState) => {
    const state = readState()
    if (Object.is(state, selectedFrom)) return selection
    const next = selector ? selector(state) : state
    if (selection !== NOTHING && isEqual(selection, next)) {
      // Keeping each state would slow every update, and an old one would be held by every row.
      selectedFrom = NOTHING
      return selection
    }
    selectedFrom = state
    return (lastSelection.current = selection = next)
  }
}
