import { createStore, type Store } from 'everycase'
import { checkOptions } from './development/checkOptions.js'
import { createDueSave } from './dueSave.js'
import { createReporter, logIfThrows } from './errors.js'
import { takeOver } from './handOver.js'
import { createJournal } from './journal.js'
import { isPageHidden, watchPage } from './pageEvents.js'
import { createReconciler } from './reconcile.js'
import type { Task } from './tasks.js'
import type {
  Options,
  PersistHandle,
  PersistOptions,
  PersistStatus,
  PersistStorage,
  State,
} from './types.js'

/** While an async `onError` is at work, a change may be its own, and must not retry at once. */
const RETRY_DELAY = 1000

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
  const [enqueue, release] = takeOver(store.getState, key, storage, stop)
  const reporter = createReporter(key, onError)
  const journal = createJournal(store, options, scheduleSave)
  const { reconcile, remove } = createReconciler(
    options,
    journal,
    getStorage,
    apply,
    reporter.report,
  )
  const dueSave = createDueSave(flush)
  let isStopped = false

  function apply(state: State): void {
    if (!isStopped) logIfThrows(() => store.replaceState(state, `persist:${key}`))
  }

  function scheduleSave(changesPickedKeys: boolean): void {
    // After a failure only a change of the app's tries again. One made by `onError` would loop.
    if (reporter.isCalling || (!changesPickedKeys && status.getState() === 'failed')) return
    if (reporter.unsettledCalls) dueSave.schedule(RETRY_DELAY)
    // A hidden page may be closed with no further event.
    else dueSave.schedule(isPageHidden() ? 0 : throttle)
  }

  function* withStatus(task: Task<boolean>): Task {
    const next = (yield* task) ? 'ready' : 'failed'
    logIfThrows(() => status.replaceState(next))
  }

  function* save(): Task<boolean> {
    // Only now, so that changes made while this waits its turn do not queue more saves.
    dueSave.cancel()
    return yield* reconcile(() => true)
  }

  function flush(): Promise<void> {
    return reporter.isCalling ? Promise.resolve() : enqueue(withStatus(save()))
  }

  function load(): Promise<void> {
    return enqueue(withStatus(reconcile(() => !dueSave.isDue())))
  }

  async function clear(): Promise<void> {
    dueSave.cancel()
    journal.forget()
    await enqueue(withStatus(remove()))
    // A save that was ahead in the queue has left the steps since this call unsaved.
    if (journal.hasSteps()) scheduleSave(true)
  }

  function stop(): void {
    if (isStopped) return
    isStopped = true
    stopWatchingPage()
    journal.close()
    if (journal.hasSteps() || journal.isBehind()) void enqueue(withStatus(save()))
    release()
  }

  const stopWatchingPage = watchPage(key, getStorage, load, flush)
  return { ready: load(), status, flush, clear, stop }
}
