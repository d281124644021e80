import { assertListener } from '../development/assertListener.js'
import type { Listener } from '../store/listenerTypes.js'
import { mayHaveUntoldChanges } from '../store/queue.js'
import type { Readable } from '../types.js'
import { ORIGIN, originOf, type Path, type PathReadable } from './pathOrigin.js'
import { findReadable, listenToPath } from './pathTree.js'
import type { CheckedPath, ValueAt } from './pathTypes.js'
import { readPath } from './readPath.js'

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
  const [root, start] = originOf(from)
  const path = start.concat(keys)
  return findReadable(root, path) ?? createPathReadable(root, path)
}

function createPathReadable(root: Readable<unknown>, path: Path): PathReadable {
  const readable: PathReadable = {
    [ORIGIN]: [root, path],
    getState: () => readPath(root.getState(), path),
    getInitialState: () => readPath(root.getInitialState(), path),
    subscribe(listener) {
      if (process.env.NODE_ENV !== 'production') assertListener(listener, 'subscribe')
      return mayHaveUntoldChanges()
        ? joinTreeLater(root, path, readable, listener)
        : listenToPath(root, path, readable, listener)
    },
  }
  return readable
}

/**
 * A listener must hear only of changes made after it joined, but the tree may still be due to hear
 * of earlier ones, and would pass them on. The root keeps the two apart for each of its own
 * subscribers. So listen to the root for now, and move to the tree in a microtask.
 */
function joinTreeLater(
  root: Readable<unknown>,
  path: Path,
  readable: PathReadable,
  listener: Listener<unknown>,
): () => void {
  const leaveRoot = root.subscribe((state, previousState) => {
    const value = readPath(state, path)
    const previous = readPath(previousState, path)
    if (!Object.is(value, previous)) listener(value, previous)
  })

  let isSubscribed = true
  let unsubscribe = leaveRoot
  void Promise.resolve().then(() => {
    // Join before leaving, so that a derived root does not let go of its sources in between.
    if (isSubscribed) unsubscribe = readable.subscribe(listener)
    leaveRoot()
  })
  return () => {
    isSubscribed = false
    unsubscribe()
  }
}
