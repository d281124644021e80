import { mayHaveUntoldChanges } from '../store/delivery.js'
import { assertListener } from '../development/checks.js'
import { ORIGIN, originOf, type Path, type PathReadable } from './pathOrigin.js'
import { findReadable, listenToPath, readOwn } from './pathTree.js'
import type { CheckedPath, ValueAt } from './pathTypes.js'
import type { Readable } from '../types.js'

/**
 * The value at a path. Its listeners hear only of changes to that value, and cost nothing when
 * another branch changes. It is cheap enough to call while rendering.
 *
 * @example
 * const text = useStore(at(store, 'todos', index, 'text'))
 */
export function at<T, const Keys extends Path>(
  source: Readable<T>,
  ...path: CheckedPath<T, Keys>
  // Without NoInfer, a call inside another generic call would take `T` from the expected result.
): NoInfer<Readable<ValueAt<T, Keys>>>
export function at(from: Readable<unknown>, ...keys: Path): Readable<unknown> {
  const [source, start] = originOf(from)
  const path = start.concat(keys)
  return findReadable(source, path) ?? createPathReadable(source, path)
}

function createPathReadable(source: Readable<unknown>, path: Path): PathReadable {
  const read = (state: unknown): unknown => path.reduce(readOwn, state)

  const readable: PathReadable = {
    [ORIGIN]: [source, path],
    getState: () => read(source.getState()),
    getInitialState: () => read(source.getInitialState()),
    subscribe(listener) {
      if (process.env.NODE_ENV !== 'production') assertListener(listener, 'subscribe')
      if (!mayHaveUntoldChanges()) return listenToPath(source, path, readable, listener)

      // The tree has yet to hear of changes older than this listener. Until it has, listen to the
      // source itself, which knows what a newcomer may be told.
      let isSubscribed = true
      let unsubscribe = source.subscribe((state, previous) => {
        if (!Object.is(read(state), read(previous))) listener(read(state), read(previous))
      })
      void Promise.resolve().then(() => {
        const leaveSource = unsubscribe
        if (isSubscribed) unsubscribe = readable.subscribe(listener)
        leaveSource()
      })
      return () => {
        isSubscribed = false
        unsubscribe()
      }
    },
  }
  return readable
}
