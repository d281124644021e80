// The one queue that all stores share, so that every listener hears every change in order.
//
// A *step* is one action or one `replaceState`. It changes the state at once, and queues *rounds*.
// A round calls one list of listeners with one piece of news. *Delivery* runs the rounds in order.
// If a listener dispatches, the rounds of that step wait behind those that are already queued.
import { runReducer } from '../../common/runReducer.js'
import type { AnyAction, Reducer } from '../types.js'
import type { HoldChange, Listener, Listeners } from './listenerTypes.js'

type Round = [listeners: Listeners<unknown>, first: unknown, second: unknown, lastId: number]

const MAX_STEPS_IN_DELIVERY = 100_000

const rounds: Round[] = []
/** What listeners have thrown. It is kept until they have all run. */
const errors: unknown[] = []
let newestId = 0
let stepCount = 0
let stepsInDelivery = 0
let isDelivering = false
/** The action whose reducer is running now, if one is. */
let reducing: AnyAction | undefined
/** Set while a batch is open. */
let holdChange: HoldChange | undefined

// Listeners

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

// Steps

/** Comes before each step. It throws if a reducer is taking it, or if listeners will not stop. */
export function startStep(name: string): void {
  if (reducing) {
    throw new Error(
      `everycase: the reducer for "${reducing.type}" dispatched "${name}".` +
        (process.env.NODE_ENV !== 'production'
          ? ' A reducer only returns a state. Dispatch from an effect or an event handler.'
          : ''),
    )
  }
  if (isDelivering && ++stepsInDelivery > MAX_STEPS_IN_DELIVERY) {
    throw new Error(
      `everycase: listeners dispatch "${name}" without end.` +
        (process.env.NODE_ENV !== 'production'
          ? ' Make the listener check the state before it dispatches.'
          : ''),
    )
  }
}

/** Runs a reducer. Until it returns, no store can start a step. */
export function runGuarded<S, A extends AnyAction>(reducer: Reducer<S, A>, state: S, action: A): S {
  // One reducer can run inside another, through `store.reduce`.
  const outer = reducing
  reducing = action
  try {
    return runReducer(reducer, state, action)
  } finally {
    reducing = outer
  }
}

/** Comes after each step. It passes any change on to the store's subscribers, and delivers. */
export function finishStep<S>(subscribers: Listeners<S>, state: S, previous: S): void {
  stepCount++
  const passOn = holdChange ?? queueRound
  if (!Object.is(state, previous)) passOn(subscribers, state, previous)
  deliver()
}

/** The steps that all stores have taken. While this stands still, no store has changed. */
export function countSteps(): number {
  return stepCount
}

// Delivery

/** Queues a round for the listeners that are there now. Those added later will not hear it. */
export function queueRound<First, Second>(
  listeners: Listeners<First, Second>,
  first: First,
  second: Second,
): void {
  // The cast forgets the types of the arguments, so that one queue can hold every kind of round.
  if (listeners.size) rounds.push([listeners, first, second, newestId] as Round)
}

/** Runs the queued rounds and throws a listener's error, unless a call further out will do so. */
export function deliver(): void {
  if (isDelivering) return
  isDelivering = true
  stepsInDelivery = 0
  try {
    // This loop also reaches the rounds that are queued while it runs.
    for (const [listeners, first, second, lastId] of rounds) {
      callListeners(listeners, first, second, lastId)
    }
  } finally {
    // Popping keeps the array's storage. Growing a new one would be a fifth of a dispatch's cost.
    while (rounds.length) rounds.pop()
    isDelivering = false
  }
  if (errors.length && !holdChange) throw errors.splice(0)[0]
}

/** Whether a store may have changed without its subscribers having heard yet. */
export function mayHaveUntoldChanges(): boolean {
  return isDelivering || isInBatch()
}

// Batches

export function isInBatch(): boolean {
  return holdChange !== undefined
}

/** Until `closeBatch`, changes go to `hold`, not to subscribers, and errors of listeners wait. */
export function openBatch(hold: HoldChange): void {
  holdChange = hold
}

export function closeBatch(): void {
  holdChange = undefined
}
