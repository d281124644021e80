// Tells the listeners of a derived value when it changes. It subscribes to the sources only while
// it has listeners, and it ignores what their notices say: a notice is a cue to read the value.
import { assertListener } from '../development/assertListener.js'
import { rootOf } from '../paths/pathOrigin.js'
import type { Listeners } from '../store/listenerTypes.js'
import {
  addListener,
  callListeners,
  deliver,
  mayHaveUntoldChanges,
  newestListenerId,
} from '../store/queue.js'
import { afterDelivery } from '../store/tasks.js'
import type { Readable } from '../types.js'
import { inLatestPass, inPass } from './clock.js'

/** The `subscribe` function of every derived value. A derived source is recognized by it. */
const derivedSubscribes = new WeakSet<object>()

export function createSubscribe<T>(
  sources: Readable<unknown>[],
  getState: () => T,
): Readable<T>['subscribe'] {
  const listeners: Listeners<void> = new Map()
  let leaveSources: (() => void)[] = []
  /** The value that the listeners were last told. */
  let told: T
  /** Whether a listener has joined since, starting from a value that the others were not told. */
  let hasListenerAhead = false

  function tell(value: T): void {
    if (Object.is(value, told) && !hasListenerAhead) return
    told = value
    hasListenerAhead = false
    lookAgainAfterDelivery()
    // They take no arguments: each reads `told`, and remembers its own `previous` (see `join`).
    callListeners(listeners, undefined, undefined, newestListenerId())
    // If the source is not one of ours, nothing further out would throw a listener's error.
    deliver()
  }

  /**
   * A read can be ahead of the notices. Say that a batch sets a store from 0 to 1, someone
   * subscribes and starts from 1, and the batch sets 0 again. The store ends where it began and
   * sends no notice, which would leave that listener with 1. The second look tells it of 0.
   */
  function lookAgainAfterDelivery(): void {
    if (!mayHaveUntoldChanges()) return
    afterDelivery(() => {
      if (listeners.size) tell(inLatestPass(getState))
    })
  }

  function follow(source: Readable<unknown>): () => void {
    // A derived source has just read its own sources when it calls us, so we stay in that pass. A
    // new pass at each level would read everything beneath it again.
    const inRightPass = derivedSubscribes.has(rootOf(source).subscribe) ? inLatestPass : inPass
    return source.subscribe(() => tell(inRightPass(getState)))
  }

  function join(listener: (value: T, previous: T) => void): () => void {
    // What this listener last heard, or else started from. It is the `previous` of its next call.
    let seen = getState()
    if (!listeners.size) {
      told = seen
      leaveSources = sources.map(follow)
    } else if (!Object.is(seen, told)) {
      hasListenerAhead = true
    }
    lookAgainAfterDelivery()

    const removeListener = addListener(listeners, () => {
      const previous = seen
      seen = told
      if (!Object.is(seen, previous)) listener(seen, previous)
    })
    return () => {
      removeListener()
      // `splice` empties the list, so that unsubscribing twice does no harm.
      if (!listeners.size) leaveSources.splice(0).forEach((leave) => leave())
    }
  }

  const subscribe: Readable<T>['subscribe'] = (listener) => {
    if (process.env.NODE_ENV !== 'production') assertListener(listener, 'subscribe')
    // Subscribing reads each derived source in turn, and one pass serves for them all.
    return inPass(() => join(listener))
  }
  derivedSubscribes.add(subscribe)
  return subscribe
}
