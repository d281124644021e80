// A remount or a hot reload starts a second `persist` for the same stored text. It must neither
// read before the first has saved, nor lose what the first could not save.
import { createTaskQueue, type Task, type TaskQueue } from '../tasks.js'
import type { PersistStorage } from '../types.js'
import type { Synchronizer } from './synchronizer.js'

interface Holder {
  key: string
  storageId: unknown
  queue: TaskQueue
  synchronizer: Synchronizer
  stop: () => void
}

export interface Predecessor {
  synchronizer: Synchronizer
  hasSameStorage: boolean
}

export interface Tenancy {
  enqueue: TaskQueue
  /** An earlier `persist` for this store and key, stopped or not. */
  predecessor: Predecessor | undefined
  /** Call it once the last task is queued. */
  release: () => void
}

/** For each store, its live holders, and for each key the last that stopped. */
const holdersByStore = new WeakMap<object, { live: Set<Holder>; stopped: Map<string, Holder> }>()

/** Stopped, with tasks still to run. */
const finishing = new Set<Holder>()

/** Stops the store's earlier holder of this text, and takes its place. */
export function takeOver(
  store: object,
  key: string,
  storage: PersistStorage | undefined,
  synchronizer: Synchronizer,
  stop: () => void,
): Tenancy {
  // An inline `{ getItem, … }` is a new object each time, around the same functions.
  const storageId = storage && Object.hasOwn(storage, 'getItem') ? storage.getItem : storage
  const holdsSameText = (other: Holder): boolean =>
    other.key === key && other.storageId === storageId

  const holders = holdersByStore.get(store) ?? { live: new Set(), stopped: new Map() }
  const { live, stopped } = holders
  holdersByStore.set(store, holders)
  Array.from(live).find(holdsSameText)?.stop()
  const earlier = stopped.get(key) ?? Array.from(live).find((other) => other.key === key)
  stopped.delete(key)

  const queue = Array.from(finishing).find(holdsSameText)?.queue ?? createTaskQueue()
  const holder = { key, storageId, queue, synchronizer, stop }
  live.add(holder)

  // eslint-disable-next-line require-yield -- a task that waits for nothing but its turn
  function* finish(): Task {
    finishing.delete(holder)
  }

  return {
    enqueue: queue,
    predecessor: earlier && {
      synchronizer: earlier.synchronizer,
      hasSameStorage: holdsSameText(earlier),
    },
    release() {
      live.delete(holder)
      stopped.set(key, holder)
      finishing.add(holder)
      void queue(finish())
    },
  }
}
