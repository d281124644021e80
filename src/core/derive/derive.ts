// A derived value is never stale, because it does not wait to be told that a source has changed:
//
// - Reading it asks the sources for their values now, and computes if one differs (cachedRead.ts).
//   It skips the asking only while no source can have changed (clock.ts).
// - For its listeners, a notice from a source is only a cue to read it (subscription.ts).
import { shallowEqual } from '../helpers/shallowEqual.js'
import { rootOf } from '../paths/pathOrigin.js'
import { countSteps } from '../store/queue.js'
import { isStepped, STEPPED, type GetState } from '../store/steppedSources.js'
import type { Readable } from '../types.js'
import { createCachedRead } from './cachedRead.js'
import { countStepsAndPasses } from './clock.js'
import { createSubscribe } from './subscription.js'

type Sources = Readable<unknown> | readonly Readable<unknown>[]

/** The arguments of `compute`: one value for each source. */
type Inputs<From> = From extends readonly unknown[]
  ? { -readonly [Index in keyof From]: From[Index] extends Readable<infer T> ? T : never }
  : [state: From extends Readable<infer T> ? T : never]

/**
 * A value computed from one source or several: lazily, once per change, and shared by all who read
 * it. A result that `isEqual` to the last one keeps the last one's identity and tells nobody.
 *
 * @example
 * const active = derive(at(store, 'todos'), (todos) => todos.filter((todo) => !todo.completed))
 * const total = derive([price, quantity], (price, quantity) => price * quantity)
 */
export function derive<const From extends Sources, T>(
  sources: From,
  compute: (...inputs: Inputs<From>) => T,
  isEqual?: (a: T, b: T) => boolean,
): Readable<T>
export function derive<T>(
  from: Sources,
  compute: (...inputs: never) => T,
  isEqual: (a: T, b: T) => boolean = shallowEqual,
): Readable<T> {
  const sources = [from].flat()
  const restsOnStores = sources.every((source) => isStepped(rootOf(source).getState))
  const clock = restsOnStores ? countSteps : countStepsAndPasses

  function cache(read: (source: Readable<unknown>) => unknown): () => T {
    // The cast: the signature above has matched the inputs to the sources, one by one.
    const computeFrom = compute as (...inputs: unknown[]) => T
    return createCachedRead(() => sources.map(read), computeFrom, isEqual, clock)
  }

  const getState: GetState<T> = cache((source) => source.getState())
  if (restsOnStores) getState[STEPPED] = true
  return {
    getState,
    getInitialState: cache((source) => source.getInitialState()),
    subscribe: createSubscribe(sources, getState),
  }
}
