// One queue of rounds for all stores, so that every listener hears every change in order.
import { callListeners, listenerErrors, newestListenerId, type Listeners } from './listeners.js'
import { reducing } from './runReducer.js'

export type ChangeHolder = <S>(subscribers: Listeners<S>, state: S, previous: S) => void

const MAX_STEPS_BY_LISTENERS = 100_000

type Round = [listeners: Listeners<unknown>, first: unknown, second: unknown, lastId: number]

const rounds: Round[] = []
let isDelivering = false
let stepCountAtStart = 0

/** Steps taken by all stores. While it stands still, no store has changed. */
export let stepCount = 0

/** The `getState` functions whose result can change only when `stepCount` does. */
export const steppedReaders = new WeakSet<() => unknown>()

/** Set during a batch, which takes the changes instead of the queue. */
export let holdChange: ChangeHolder | undefined

export function setChangeHolder(holder: ChangeHolder | undefined): void {
  holdChange = holder
}

/** Whether a store may have changed without its subscribers having heard yet. */
export function mayHaveUntoldChanges(): boolean {
  return isDelivering || holdChange !== undefined
}

/** Throws if a reducer is taking the step, or if listeners will not stop. */
export function allowStep(name: string): void {
  if (reducing) {
    throw new Error(
      `everycase: the reducer for "${reducing.type}" dispatched "${name}".` +
        (process.env.NODE_ENV !== 'production'
          ? ' A reducer only returns a state. Dispatch from an effect or an event handler.'
          : ''),
    )
  }
  if (isDelivering && stepCount - stepCountAtStart >= MAX_STEPS_BY_LISTENERS) {
    throw new Error(
      `everycase: listeners dispatch "${name}" without end.` +
        (process.env.NODE_ENV !== 'production'
          ? ' Make the listener check the state before it dispatches.'
          : ''),
    )
  }
}

export function finishStep(): void {
  stepCount++
  deliver()
}

/** Queues a round for the listeners that are there now. */
export function announce<First, Second>(
  listeners: Listeners<First, Second>,
  first: First,
  second: Second,
): void {
  // The cast forgets the types of the arguments, so that one queue can hold every kind of round.
  if (listeners.size) rounds.push([listeners, first, second, newestListenerId] as Round)
}

/** Runs the queued rounds, unless a call further out is doing so already. */
export function deliver(): void {
  if (isDelivering) return
  isDelivering = true
  stepCountAtStart = stepCount
  try {
    for (const [listeners, first, second, lastId] of rounds) {
      callListeners(listeners, first, second, lastId)
    }
  } finally {
    // Popping keeps the array's storage. Growing a new one would be a fifth of a dispatch's cost.
    while (rounds.length) rounds.pop()
    isDelivering = false
  }
  if (listenerErrors.length && !holdChange) throw listenerErrors.splice(0)[0]
}
