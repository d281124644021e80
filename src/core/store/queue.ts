// The one queue that all stores share, so that every listener hears every change in order.
//
// A *step* is one action or one `replaceState`. It changes the state at once, and queues *rounds*.
// A round calls one list of listeners with one piece of news. *Delivery* runs the rounds in order.
// If a listener dispatches, the rounds of that step wait behind those that are already queued.
import { callListeners, newestListenerId, throwKeptError, type Listeners } from './listeners.js'
import { refuseStepInReducer } from './reducerGuard.js'

/** Takes a store's change in place of the queue, for as long as a batch is open. */
export type HoldChange = <S>(subscribers: Listeners<S>, state: S, previous: S) => void

type Round = [listeners: Listeners<unknown>, first: unknown, second: unknown, lastId: number]

const MAX_STEPS_IN_DELIVERY = 100_000

const rounds: Round[] = []
let stepCount = 0
let stepsInDelivery = 0
let isDelivering = false
/** Set while a batch is open. */
let holdChange: HoldChange | undefined
const tasksAfterBatch: (() => void)[] = []

// Steps

/** Comes before each step. It throws if a reducer is taking it, or if listeners will not stop. */
export function startStep(name: string): void {
  refuseStepInReducer(name)
  if (isDelivering && ++stepsInDelivery > MAX_STEPS_IN_DELIVERY) {
    throw new Error(
      `everycase: listeners dispatch "${name}" without end.` +
        (process.env.NODE_ENV !== 'production'
          ? ' Make the listener check the state before it dispatches.'
          : ''),
    )
  }
}

/** Comes after each step. It passes any change on to the store's subscribers, and delivers. */
export function finishStep<S>(subscribers: Listeners<S>, state: S, previous: S): void {
  stepCount++
  if (!Object.is(state, previous)) {
    if (holdChange) holdChange(subscribers, state, previous)
    else queueRound(subscribers, state, previous)
  }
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
  if (listeners.size) rounds.push([listeners, first, second, newestListenerId()] as Round)
}

/** Queues a function as a round of one listener. */
function queueTask(task: () => void): void {
  // The id 0 is below that of any real listener, so the round never skips it as a newcomer.
  queueRound(new Map([[0, task]]), undefined, undefined)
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
  if (!holdChange) throwKeptError()
}

/** Whether a store may have changed without its subscribers having heard yet. */
export function mayHaveUntoldChanges(): boolean {
  return isDelivering || isInBatch()
}

/**
 * Runs `task` once subscribers have heard of every change, including those that listeners make
 * meanwhile. Call it only while there may be untold changes: it starts no delivery of its own.
 */
export function afterDelivery(task: () => void): void {
  const stepsSoFar = stepCount
  function runOrWait(): void {
    // The rounds of a newer step stand behind this one, so go to the back of the queue again.
    if (stepCount !== stepsSoFar) afterDelivery(task)
    else task()
  }
  if (isInBatch()) tasksAfterBatch.push(runOrWait)
  else queueTask(runOrWait)
}

// Batches

export function isInBatch(): boolean {
  return holdChange !== undefined
}

/** Until `closeBatch`, changes go to `hold`, not to subscribers, and errors of listeners wait. */
export function openBatch(hold: HoldChange): void {
  holdChange = hold
}

/** Delivers again, beginning with `tellHeldChanges`. */
export function closeBatch(tellHeldChanges: () => void): void {
  holdChange = undefined
  queueTask(tellHeldChanges)
  tasksAfterBatch.splice(0).forEach(queueTask)
  deliver()
}
