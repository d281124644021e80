import { RUNS, startRun, type Runs } from './runs.js'
import type { Effect, EffectContext } from './types.js'

/**
 * Makes each run of `handler` abort the one before, so that a slow answer cannot overtake a newer
 * one. With `keyOf`, a run aborts only the one with the same key. Put the result under several
 * types to have them abort each other.
 *
 * @example
 * effects(store, {
 *   search: latest(async ({ query }, { dispatch, signal }) => {
 *     dispatch({ type: 'found', hits: await fetchHits(query, signal) })
 *   }),
 *   edit: latest(({ id, text }, { signal }) => put(id, text, signal), ({ id }) => id),
 * })
 */
export function latest<S, A, Handled = A>(
  handler: Effect<S, A, Handled>,
  keyOf?: (action: NoInfer<Handled>) => unknown,
): Effect<S, A, Handled> {
  return function runLatest(action, outer: EffectContext<S, A> & { [RUNS]?: Runs }) {
    const runs = outer?.[RUNS]
    // A hand-made context has no slots, and a caller that was aborted must not end a newer run.
    if (!runs || outer.signal.aborted) return handler(action, outer)

    const key = keyOf?.(action)
    const slots = runs.slots.get(runLatest) ?? new Map<unknown, AbortController>()
    const previous = slots.get(key)
    const controller = new AbortController()
    const abort = (): void => controller.abort()
    runs.slots.set(runLatest, slots.set(key, controller))
    outer.signal.addEventListener('abort', abort)

    return startRun(
      runs,
      controller,
      outer,
      (context) => {
        // Only now that this run is listed, since an abort listener may start or cancel runs.
        previous?.abort()
        return handler(action, context)
      },
      () => {
        outer.signal.removeEventListener('abort', abort)
        if (keyOf && slots.get(key) === controller) slots.delete(key)
      },
    )
  }
}
