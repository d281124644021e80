/** Always two arguments: spreading a list of them costs a fifth of an update with many rows. */
export type Listener<First, Second = First> = (first: First, second: Second) => void

/** Keyed by a rising id, so one function can be added twice and a round can skip newcomers. */
export type Listeners<First, Second = First> = Map<number, Listener<First, Second>>

/** Takes a store's change in place of the queue, for as long as a batch is open. */
export type HoldChange = <S>(subscribers: Listeners<S>, state: S, previous: S) => void
