import { announce, deliver, holdChange, setChangeHolder } from './delivery.js'
import { callListener, newestListenerId, type Listeners } from './listeners.js'

type Subscribers = Listeners<unknown>

/** What one store did during a batch. */
interface HeldChange {
  state: unknown
  /** Where subscribers start from. One that joined in mid-batch starts from a later state. */
  starts: { lastId: number; previous: unknown }[]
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
  if (holdChange) return work()

  const changes = new Map<Subscribers, HeldChange>()
  setChangeHolder((subscribers, state, previous) => {
    // The cast forgets the state's type, so that one map can hold the changes of every store.
    hold(changes, subscribers as Subscribers, state, previous)
  })

  let result: T
  try {
    result = work()
  } catch (error) {
    try {
      release(changes)
    } catch {
      // The caller needs the error of its own work more than that of a listener.
    }
    throw error
  }
  release(changes)
  return result
}

function hold(
  changes: Map<Subscribers, HeldChange>,
  subscribers: Subscribers,
  state: unknown,
  previous: unknown,
): void {
  const starts = changes.get(subscribers)?.starts ?? []
  if (starts.at(-1)?.lastId !== newestListenerId) {
    starts.push({ lastId: newestListenerId, previous })
  }
  changes.set(subscribers, { state, starts })
}

function release(changes: Map<Subscribers, HeldChange>): void {
  setChangeHolder(undefined)
  const teller = new Map([[0, tellOnce]])
  changes.forEach((change, subscribers) => announce(teller, subscribers, change))
  deliver()
}

function tellOnce(subscribers: Subscribers, { state, starts }: HeldChange): void {
  let index = 0
  subscribers.forEach((listener, id) => {
    let start = starts[index]
    while (start && start.lastId < id) start = starts[++index]
    if (start && !Object.is(state, start.previous)) callListener(listener, state, start.previous)
  })
}
