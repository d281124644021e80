import type { Effect } from './types.js'

/** Only a mark: each call of `effects` keeps its own slots, so stores never abort each other. */
export const latestHandlers = new WeakSet<object>()

/**
 * Makes each run of `handler` abort the one before, so that a slow answer cannot overtake a newer
 * one. Put the result under several types to have them abort each other.
 *
 * @example
 * effects(store, {
 *   search: latest(async ({ query }, { dispatch, signal }) => {
 *     dispatch({ type: 'found', hits: await fetchHits(query, signal) })
 *   }),
 * })
 */
export function latest<S, A, Handled = A>(handler: Effect<S, A, Handled>): Effect<S, A, Handled> {
  const slot: Effect<S, A, Handled> = (action, context) => handler(action, context)
  latestHandlers.add(slot)
  return slot
}
