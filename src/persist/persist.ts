import { createStore, type Store } from 'everycase'
import { checkOptions } from './development/checkOptions.js'
import { createError, logIfThrows } from './errors.js'
import { createJournal } from './journal.js'
import { watchPage } from './pageEvents.js'
import { createReconciler } from './reconcile.js'
import { createTaskQueue, type Task } from './tasks.js'
import type {
  Options,
  PersistErrorCode,
  PersistHandle,
  PersistOptions,
  PersistStatus,
  PersistStorage,
  State,
} from './types.js'

/**
 * Loads the store's state from a storage, saves each change, and follows other tabs. A failure goes
 * to `onError`, and neither throws nor loses what is stored.
 *
 * @example
 * const saved = persist(store, { key: 'todos', pick: ['todos'], validate: savedTodosSchema })
 * await saved.ready
 */
export function persist<S, A, Keys extends keyof S = keyof S>(
  store: Store<S, A>,
  options: PersistOptions<NoInfer<S>, Keys>,
): PersistHandle
export function persist(store: Store<State, unknown>, options: Options): PersistHandle {
  if (process.env.NODE_ENV !== 'production') checkOptions(options, store.getState())
  const { key, storage, throttle, onError = console.error } = options
  const status = createStore<PersistStatus, never>({}, 'loading')

  if (!storage && !globalThis.window) {
    const ready = Promise.resolve()
    status.replaceState('ready')
    return { ready, status, flush: () => ready, clear: () => ready, stop() {} }
  }

  // Looked up at each use, because a browser that blocks storage throws on the lookup itself.
  const getStorage = (): PersistStorage => storage ?? window.localStorage
  const enqueue = createTaskQueue()
  const journal = createJournal(store, options, onStep)
  const { reconcile, remove } = createReconciler(options, journal, getStorage, apply, report)
  let timer: ReturnType<typeof setTimeout> | undefined
  let isSaveDue = false
  let isReporting = false
  let isStopped = false

  function apply(state: State): void {
    if (!isStopped) logIfThrows(() => store.replaceState(state, `persist:${key}`))
  }

  function report(code: PersistErrorCode, cause: unknown): void {
    isReporting = true
    logIfThrows(() => onError(createError(code, key, cause)))
    isReporting = false
  }

  function onStep(changesPickedKeys: boolean): void {
    // After a failure only a change of the app's tries again. One made by `onError` would loop.
    if (isSaveDue || isReporting || (!changesPickedKeys && status.getState() === 'failed')) return
    isSaveDue = true
    if (throttle) timer = setTimeout(flush, throttle)
    else void Promise.resolve().then(() => (isSaveDue ? flush() : undefined))
  }

  function* withStatus(task: Task<boolean>): Task {
    const next = (yield* task) ? 'ready' : 'failed'
    logIfThrows(() => status.replaceState(next))
  }

  function cancelDueSave(): void {
    isSaveDue = false
    clearTimeout(timer)
  }

  function* save(): Task<boolean> {
    // Only now, so that changes made while this waits its turn do not queue more saves.
    cancelDueSave()
    return yield* reconcile(() => true)
  }

  function flush(): Promise<void> {
    return enqueue(withStatus(save()))
  }

  function load(): Promise<void> {
    return enqueue(withStatus(reconcile(() => !isSaveDue)))
  }

  const stopWatchingPage = watchPage(key, getStorage, load, flush)
  return {
    ready: load(),
    status,
    flush,
    clear() {
      cancelDueSave()
      journal.forget()
      return enqueue(withStatus(remove()))
    },
    stop() {
      if (isStopped) return
      isStopped = true
      stopWatchingPage()
      journal.close()
      if (journal.hasSteps() || journal.isBehind()) void flush()
    },
  }
}
