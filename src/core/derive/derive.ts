import { createCachedRead, inOnePass } from './cachedRead.js'
import {
  announce,
  deliver,
  holdChange,
  mayHaveUntoldChanges,
  stepCount,
  steppedReaders,
  type ChangeHolder,
} from '../store/delivery.js'
import { assertListener } from '../development/checks.js'
import { addListener, callListeners, newestListenerId, type Listeners } from '../store/listeners.js'
import { originOf } from '../paths/pathOrigin.js'
import { shallowEqual } from '../helpers/shallowEqual.js'
import type { Readable } from '../types.js'

type Sources = Readable<unknown> | readonly Readable<unknown>[]

/** The arguments of `compute`: one value for each source. */
type Inputs<From> = From extends readonly unknown[]
  ? { -readonly [Index in keyof From]: From[Index] extends Readable<infer T> ? T : never }
  : [state: From extends Readable<infer T> ? T : never]

const derivedValues = new WeakSet<Readable<unknown>>()

/**
 * A value computed from one source or several: lazily, once per change, and shared by all who read
 * it. A result that `isEqual` to the last one keeps the last one's identity and tells nobody.
 *
 * @example
 * const active = derive(at(store, 'todos'), (todos) => todos.filter((todo) => !todo.completed))
 * const total = derive([price, quantity], (price, quantity) => price * quantity)
 */
export function derive<const From extends Sources, T>(
  sources: From,
  compute: (...inputs: Inputs<From>) => T,
  isEqual?: (a: T, b: T) => boolean,
): Readable<T>
export function derive<T>(
  from: Sources,
  compute: (...inputs: never) => T,
  isEqual: (a: T, b: T) => boolean = shallowEqual,
): Readable<T> {
  const sources = [from].flat()
  const isStepped = sources.every((source) => steppedReaders.has(originOf(source)[0].getState))
  const cache = (read: (source: Readable<unknown>) => unknown): (() => T) =>
    // The signature above matches the inputs to the sources, one by one.
    createCachedRead(
      () => sources.map(read),
      compute as (...inputs: unknown[]) => T,
      isEqual,
      isStepped,
    )
  const getState = cache((source) => source.getState())

  const listeners: Listeners<void> = new Map()
  let releases: (() => void)[]
  let told: T
  /** Whether someone subscribed to a value that the others have not been told yet. */
  let hasEarlyListener: boolean

  function tellListeners(isFromOutside: boolean): void {
    const value = inOnePass(getState, isFromOutside)
    if (Object.is(value, told) && !hasEarlyListener) return
    told = value
    hasEarlyListener = false
    checkAgainLater()
    callListeners(listeners, undefined, undefined, newestListenerId)
    // If the source is not one of ours, nothing further out would rethrow a listener's error.
    deliver()
  }

  /**
   * A value that is read ahead of its source's notice may be taken back, and then no notice comes.
   * So look once more, when the listeners have stopped dispatching.
   */
  function checkAgainLater(): void {
    const stepsSoFar = stepCount
    function check(): void {
      if (stepCount !== stepsSoFar) checkAgainLater()
      else if (listeners.size) tellListeners(false)
    }
    const queue: ChangeHolder = holdChange ?? announce
    // A round of one listener. A batch passes it on only if its two arguments differ.
    if (mayHaveUntoldChanges()) queue(new Map([[0, check]]), true, false)
  }

  function subscribe(listener: (value: T, previous: T) => void): () => void {
    if (process.env.NODE_ENV !== 'production') assertListener(listener, 'subscribe')
    let seen = getState()
    if (!listeners.size) {
      told = seen
      releases = sources.map((source) => {
        const isFromOutside = !derivedValues.has(originOf(source)[0])
        return source.subscribe(() => tellListeners(isFromOutside))
      })
    } else if (!Object.is(seen, told)) {
      hasEarlyListener = true
    }
    checkAgainLater()

    const removeListener = addListener(listeners, () => {
      const previous = seen
      seen = told
      if (!Object.is(seen, previous)) listener(seen, previous)
    })
    return () => {
      removeListener()
      if (!listeners.size) releases.splice(0).forEach((release) => release())
    }
  }

  const derived: Readable<T> = {
    getState,
    getInitialState: cache((source) => source.getInitialState()),
    subscribe: (listener) => inOnePass(() => subscribe(listener)),
  }
  derivedValues.add(derived)
  if (isStepped) steppedReaders.add(getState)
  return derived
}
