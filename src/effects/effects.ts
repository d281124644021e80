import type { Store } from 'everycase'
import { latestHandlers } from './latest.js'
import type { Effect, EffectHandlers, EffectsHandle, EffectsOptions } from './types.js'

type Action = { type: string }

/**
 * Starts a handler after the reducer, for each action of a type that has one.
 *
 * @example
 * const running = effects(store, {
 *   save: async ({ draft }, { dispatch }) => dispatch({ type: 'saved', id: await post(draft) }),
 * })
 * await running.settled()
 */
export function effects<S, A extends Action>(
  store: Store<S, A>,
  handlers: NoInfer<EffectHandlers<S, A>>,
  options?: NoInfer<EffectsOptions<A>>,
): EffectsHandle
export function effects(
  store: Store<unknown, Action>,
  handlers: Record<string, Effect<unknown, Action> | undefined>,
  { onError = console.error }: EffectsOptions<Action> = {},
): EffectsHandle {
  /** Each promise resolves when its run ends or is aborted. */
  const liveRuns = new Map<AbortController, Promise<unknown>>()
  const slots = new Map<object, AbortController>()
  let isStopped = false

  const detach = store.onAction((action) => {
    const handler = Object.hasOwn(handlers, action.type) && handlers[action.type]
    if (!handler) return

    const controller = new AbortController()
    const { signal } = controller
    const isWanted = (): boolean => !isStopped && !signal.aborted
    if (latestHandlers.has(handler)) {
      slots.get(handler)?.abort()
      slots.set(handler, controller)
    }

    const run = async (): Promise<void> => {
      try {
        await handler(action, {
          dispatch: (next) => (isWanted() ? store.dispatch(next) : undefined),
          getState: store.getState,
          signal,
        })
      } catch (error) {
        if (isWanted()) await onError(error, action)
      }
    }

    const ended = new Promise((resolve) => {
      signal.addEventListener('abort', resolve)
      // Only `onError` itself can reject here.
      void run().catch(console.error).then(resolve)
    })
    liveRuns.set(
      controller,
      ended.then(() => liveRuns.delete(controller)),
    )
    // The handler may have called `stop()` before this run was listed.
    if (isStopped) controller.abort()
  })

  return {
    async settled() {
      // Wait at least once: inside a listener, the last action may not have started its run yet.
      do await Promise.all(liveRuns.values())
      while (liveRuns.size)
    },
    stop() {
      isStopped = true
      detach()
      for (const controller of [...liveRuns.keys(), ...slots.values()]) controller.abort()
    },
  }
}
