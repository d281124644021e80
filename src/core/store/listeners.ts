// Lists of listeners, and how they are called. When they are called is up to the queue.

/** Always two arguments: spreading a list of them costs a fifth of an update with many rows. */
export type Listener<First, Second = First> = (first: First, second: Second) => void

/** Keyed by a rising id, so one function can be added twice and a round can skip newcomers. */
export type Listeners<First, Second = First> = Map<number, Listener<First, Second>>

/** What listeners have thrown. It is kept until they have all run. */
const errors: unknown[] = []
let newestId = 0

export function addListener<First, Second>(
  listeners: Listeners<First, Second>,
  listener: Listener<First, Second>,
): () => void {
  const id = ++newestId
  listeners.set(id, listener)
  return () => {
    listeners.delete(id)
  }
}

/** A listener that is added after this call, to any list, gets a higher id. */
export function newestListenerId(): number {
  return newestId
}

/** Calls the listeners with ids up to `lastId`, except those that are removed before their turn. */
export function callListeners<First, Second>(
  listeners: Listeners<First, Second>,
  first: First,
  second: Second,
  lastId: number,
): void {
  for (const [id, listener] of listeners) {
    try {
      if (id <= lastId) listener(first, second)
    } catch (error) {
      errors.push(error)
    }
  }
}

/** Hands in what a listener threw, so that the other listeners can run first. */
export function throwLater(error: unknown): void {
  errors.push(error)
}

/** Throws the first error that was kept, if there is one, and forgets the rest. */
export function throwKeptError(): void {
  if (errors.length) throw errors.splice(0)[0]
}
