import type { Listeners } from './listenerTypes.js'
import { closeBatch, deliver, isInBatch, newestListenerId, openBatch, throwLater } from './queue.js'
import { queueEndOfBatch } from './tasks.js'

/** What one store did during a batch. */
interface HeldChange {
  state: unknown
  /** Oldest first. There are several only if someone subscribed between two changes. */
  groups: Group[]
}

/** The subscribers that joined after the group before, up to `lastId`, and the state they knew. */
interface Group {
  lastId: number
  previous: unknown
}

/**
 * Runs `work`, then tells the subscribers of each store that changed, once. Reducers, `onAction`
 * and `onReplace` still run at every step.
 *
 * @example
 * batch(() => {
 *   cart.dispatch({ type: 'empty' })
 *   orders.dispatch({ type: 'place', order })
 * })
 */
export function batch<T>(work: () => T): T {
  if (isInBatch()) return work()

  const release = holdChanges()
  let result: T
  try {
    result = work()
  } catch (error) {
    try {
      release()
    } catch {
      // The caller needs the error of its own work more than that of a listener.
    }
    throw error
  }
  release()
  return result
}

/** Opens a batch. The returned function closes it, and tells subscribers what it held. */
function holdChanges(): () => void {
  const changes = new Map<Listeners<unknown>, HeldChange>()

  openBatch((subscribers, state, previous) => {
    // The cast forgets the state's type, so that one map can hold the changes of every store.
    const key = subscribers as Listeners<unknown>
    const groups = changes.get(key)?.groups ?? []
    const lastId = newestListenerId()
    if (groups.at(-1)?.lastId !== lastId) groups.push({ lastId, previous })
    changes.set(key, { state, groups })
  })

  return () => {
    closeBatch()
    queueEndOfBatch(() => changes.forEach(tellSubscribers))
    deliver()
  }
}

/** Groups and subscribers are both in the order of ids, so one walk pairs them up. */
function tellSubscribers({ state, groups }: HeldChange, subscribers: Listeners<unknown>): void {
  let index = 0
  for (const [id, listener] of subscribers) {
    let group = groups[index]
    while (group && group.lastId < id) group = groups[++index]
    // This subscriber and the rest joined after the last change, so they have missed nothing.
    if (!group) return
    try {
      if (!Object.is(state, group.previous)) listener(state, group.previous)
    } catch (error) {
      throwLater(error)
    }
  }
}
