// A task is a function that waits its turn in the queue, as a round of one listener.
import { countSteps, isInBatch, queueRound } from './queue.js'

const tasksAfterBatch: (() => void)[] = []

function queueTask(task: () => void): void {
  // The id 0 is below that of any real listener, so the round never skips it as a newcomer.
  queueRound(new Map([[0, task]]), undefined, undefined)
}

/**
 * Runs `task` once subscribers have heard of every change, including those that listeners make
 * meanwhile. Call it only while there may be untold changes: it starts no delivery of its own.
 */
export function afterDelivery(task: () => void): void {
  const stepsSoFar = countSteps()
  function runOrWait(): void {
    // The rounds of a newer step stand behind this one, so go to the back of the queue again.
    if (countSteps() !== stepsSoFar) afterDelivery(task)
    else task()
  }
  if (isInBatch()) tasksAfterBatch.push(runOrWait)
  else queueTask(runOrWait)
}

/** Queues the news of a batch that has closed, and behind it the tasks that waited for that. */
export function queueEndOfBatch(tellHeldChanges: () => void): void {
  queueTask(tellHeldChanges)
  tasksAfterBatch.splice(0).forEach(queueTask)
}
