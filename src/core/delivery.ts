// One queue of rounds for all stores, so that every listener hears every change in order.
import { callListeners, listenerErrors, newestListenerId, type Listeners } from './listeners.js'

export type ChangeHolder = <S>(subscribers: Listeners<[S, S]>, state: S, previous: S) => void

const MAX_STEPS_BY_LISTENERS = 100_000

let rounds: (() => void)[] = []
let isDelivering = false
let stepCountAtStart = 0

/** Steps taken by all stores. While it stands still, no store has changed. */
export let stepCount = 0

/** Set during a batch, which takes the changes instead of the queue. */
export let holdChange: ChangeHolder | undefined

export function setChangeHolder(holder: ChangeHolder | undefined): void {
  holdChange = holder
}

/** Whether a store may have changed without its subscribers having heard yet. */
export function mayHaveUntoldChanges(): boolean {
  return isDelivering || holdChange !== undefined
}

export function countStep(name: string): void {
  if (isDelivering && stepCount - stepCountAtStart >= MAX_STEPS_BY_LISTENERS) {
    throw new Error(
      `everycase: listeners dispatch "${name}" without end.` +
        (process.env.NODE_ENV !== 'production'
          ? ' Make the listener check the state before it dispatches.'
          : ''),
    )
  }
  stepCount++
}

export function queueRound(round: () => void): void {
  rounds.push(round)
}

export function announce<Args extends unknown[]>(listeners: Listeners<Args>, ...args: Args): void {
  const lastId = newestListenerId
  if (listeners.size) rounds.push(() => callListeners(listeners, args, lastId))
}

/** Runs the queued rounds, unless a call further out is doing so already. */
export function deliver(): void {
  if (isDelivering) return
  isDelivering = true
  stepCountAtStart = stepCount
  try {
    for (const round of rounds) round()
  } finally {
    rounds = []
    isDelivering = false
  }
  if (listenerErrors.length && !holdChange) throw listenerErrors.splice(0)[0]
}
