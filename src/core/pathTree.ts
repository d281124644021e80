// The paths that are listened to under one source. A change walks only the branches that differ.
import { deliver } from './delivery.js'
import { addListener, callListeners, newestListenerId, type Listeners } from './listeners.js'
import type { Readable } from './types.js'

export type Path = readonly PropertyKey[]
type Branches = Map<PropertyKey, PathNode>

interface PathNode {
  /** Takes the node out of the tree, if nothing needs it any more. */
  prune: () => void
  listeners?: Listeners<[value: unknown, previous: unknown]>
  /** Handed out again by `at`, so that React sees one source and does not resubscribe. */
  readable?: Readable<unknown>
  // Apart, so that an array's indexes can be scanned while its `length` is looked up.
  indexes?: Branches
  names?: Branches
}

/** Scanning an array is several times cheaper per item than looking up one index. */
const ITEMS_SCANNED_PER_LOOKUP = 8

const trees = new WeakMap<Readable<unknown>, PathNode>()

export function readOwn(parent: unknown, key: PropertyKey): unknown {
  // `hasOwn` and indexing both accept primitives, which their types do not allow for.
  const object = parent as Record<PropertyKey, unknown>
  return parent != null && Object.hasOwn(object, key) ? object[key] : undefined
}

export function findReadable(source: Readable<unknown>, path: Path): Readable<unknown> | undefined {
  let node = trees.get(source)
  for (const key of path) node = (typeof key === 'number' ? node?.indexes : node?.names)?.get(key)
  return node?.readable
}

export function listenToPath(
  source: Readable<unknown>,
  path: Path,
  readable: Readable<unknown>,
  listener: (value: unknown, previous: unknown) => void,
): () => void {
  const node = path.reduce(growBranch, trees.get(source) ?? plantTree(source))
  node.readable ??= readable
  const removeListener = addListener((node.listeners ??= new Map()), listener)
  return () => {
    removeListener()
    node.prune()
  }
}

function createNode(detach: () => void): PathNode {
  let isAttached = true
  const node: PathNode = {
    prune() {
      if (!isAttached || node.listeners?.size || node.indexes?.size || node.names?.size) return
      isAttached = false
      detach()
    },
  }
  return node
}

function plantTree(source: Readable<unknown>): PathNode {
  const root = createNode(() => {
    trees.delete(source)
    unsubscribe()
  })
  const unsubscribe = source.subscribe((state, previous) => {
    visit(root, state, previous, newestListenerId)
    // If the source is not one of ours, nothing further out would rethrow a listener's error.
    deliver()
  })
  trees.set(source, root)
  return root
}

function growBranch(parent: PathNode, key: PropertyKey): PathNode {
  const branches: Branches =
    typeof key === 'number' ? (parent.indexes ??= new Map()) : (parent.names ??= new Map())
  const node =
    branches.get(key) ??
    createNode(() => {
      branches.delete(key)
      parent.prune()
    })
  branches.set(key, node)
  return node
}

function visit(node: PathNode, value: unknown, previous: unknown, lastId: number): void {
  if (Object.is(value, previous)) return
  const { listeners, indexes, names } = node
  const visitBranch = (branch: PathNode | undefined, key: PropertyKey): void => {
    if (branch) visit(branch, readOwn(value, key), readOwn(previous, key), lastId)
  }

  if (listeners) callListeners(listeners, [value, previous], lastId)
  names?.forEach(visitBranch)
  if (!indexes) return

  if (Array.isArray(value) && Array.isArray(previous)) {
    const length = Math.max(value.length, previous.length)
    if (length < indexes.size * ITEMS_SCANNED_PER_LOOKUP) {
      for (let index = 0; index < length; index++) {
        if (!Object.is(value[index], previous[index])) visitBranch(indexes.get(index), index)
      }
      return
    }
  }
  indexes.forEach(visitBranch)
}
