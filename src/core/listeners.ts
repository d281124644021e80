/** Keyed by a rising id, so one function can be added twice and a round can skip newcomers. */
export type Listeners<Args extends unknown[]> = Map<number, (...args: Args) => void>

export let newestListenerId = 0

/** What listeners threw. The outermost call rethrows the first, once every listener has run. */
export const listenerErrors: unknown[] = []

export function addListener<Args extends unknown[]>(
  listeners: Listeners<Args>,
  listener: (...args: Args) => void,
): () => void {
  const id = ++newestListenerId
  listeners.set(id, listener)
  return () => {
    listeners.delete(id)
  }
}

/** Calls the listeners that existed when `lastId` was the newest, and that are still there. */
export function callListeners<Args extends unknown[]>(
  listeners: Listeners<Args>,
  args: Args,
  lastId: number,
): void {
  listeners.forEach((listener, id) => {
    if (id <= lastId) callListener(listener, args)
  })
}

export function callListener<Args extends unknown[]>(
  listener: (...args: Args) => void,
  args: Args,
): void {
  try {
    listener(...args)
  } catch (error) {
    listenerErrors.push(error)
  }
}
