/** Always two arguments: spreading a list of them costs a fifth of an update with many rows. */
export type Listener<First, Second = First> = (first: First, second: Second) => void

/** Keyed by a rising id, so one function can be added twice and a round can skip newcomers. */
export type Listeners<First, Second = First> = Map<number, Listener<First, Second>>

export let newestListenerId = 0

/** What listeners threw. The outermost call rethrows the first, once every listener has run. */
export const listenerErrors: unknown[] = []

export function addListener<First, Second>(
  listeners: Listeners<First, Second>,
  listener: Listener<First, Second>,
): () => void {
  const id = ++newestListenerId
  listeners.set(id, listener)
  return () => {
    listeners.delete(id)
  }
}

/** Calls the listeners that existed when `lastId` was the newest, and that are still there. */
export function callListeners<First, Second>(
  listeners: Listeners<First, Second>,
  first: First,
  second: Second,
  lastId: number,
): void {
  for (const [id, listener] of listeners) {
    if (id <= lastId) callListener(listener, first, second)
  }
}

export function callListener<First, Second>(
  listener: Listener<First, Second>,
  first: First,
  second: Second,
): void {
  try {
    listener(first, second)
  } catch (error) {
    listenerErrors.push(error)
  }
}
