// A remount or a hot reload starts a second `persist` for the same stored text. It must neither
// read before the first has saved, nor take the first one's writes for another tab's.
import { createTaskQueue, type Task, type TaskQueue } from './tasks.js'
import type { PersistStorage } from './types.js'

interface Holder {
  key: string
  storageId: unknown
  queue: TaskQueue
  stop: () => void
}

const holdersByStore = new WeakMap<object, Set<Holder>>()

/** Stopped, with tasks still to run. */
const finishing = new Set<Holder>()

/** Stops the store's earlier holder of this text. Call `release` once the last task is queued. */
export function takeOver(
  store: object,
  key: string,
  storage: PersistStorage | undefined,
  stop: () => void,
): [queue: TaskQueue, release: () => void] {
  // An inline `{ getItem, … }` is a new object each time, around the same functions.
  const storageId = storage && Object.hasOwn(storage, 'getItem') ? storage.getItem : storage
  const holdsSameText = (other: Holder): boolean =>
    other.key === key && other.storageId === storageId

  const holders = holdersByStore.get(store) ?? new Set()
  Array.from(holders).find(holdsSameText)?.stop()
  const queue = Array.from(finishing).find(holdsSameText)?.queue ?? createTaskQueue()
  const holder = { key, storageId, queue, stop }
  holdersByStore.set(store, holders.add(holder))

  // eslint-disable-next-line require-yield -- a task that waits for nothing but its turn
  function* finish(): Task {
    finishing.delete(holder)
  }

  function release(): void {
    holders.delete(holder)
    finishing.add(holder)
    void queue(finish())
  }

  return [queue, release]
}
