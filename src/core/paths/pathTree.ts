// The paths that are listened to under one root, as a tree with a node for each key. The tree holds
// one subscription to the root, and at a change it walks only the branches that differ.
import type { Listener, Listeners } from '../store/listenerTypes.js'
import { addListener, callListeners, deliver, newestListenerId } from '../store/queue.js'
import type { Readable } from '../types.js'
import type { Path } from './pathOrigin.js'
import { readOwn, type Indexable } from './readPath.js'

type Branches = Map<PropertyKey, PathNode>

/** Its maps are made only when needed, since a long list has a node for each row. */
interface PathNode {
  /** Takes the node out of the tree. */
  detach: () => void
  listeners?: Listeners<unknown>
  /** Handed out again by `at`, so that React sees one source and does not resubscribe. */
  readable?: Readable<unknown>
  /** The branches at array indexes. They are kept apart so that they can be scanned in order. */
  indexes?: Branches
  /** The branches at all other keys. */
  names?: Branches
  /** The highest index that has ever had a branch. */
  maxIndex: number
}

/** Comparing the next item in a row is several times cheaper than looking up one index. */
const ITEMS_SCANNED_PER_LOOKUP = 8

const trees = new WeakMap<Readable<unknown>, PathNode>()

/** `>>> 0` leaves a number as it is only if it is whole, not negative, and fits an array. */
const isIndex = (key: PropertyKey): key is number => typeof key === 'number' && key >>> 0 === key

/** The readable for this path, if the path is in the tree and has been listened to. */
export function findReadable(root: Readable<unknown>, path: Path): Readable<unknown> | undefined {
  let node = trees.get(root)
  for (const key of path) node = (isIndex(key) ? node?.indexes : node?.names)?.get(key)
  return node?.readable
}

export function listenToPath(
  root: Readable<unknown>,
  path: Path,
  readable: Readable<unknown>,
  listener: Listener<unknown>,
): () => void {
  const node = path.reduce(findOrAddBranch, trees.get(root) ?? createTree(root))
  node.readable ??= readable
  const removeListener = addListener((node.listeners ??= new Map()), listener)
  return () => {
    // A second call must not detach again: another node may have taken this one's place.
    if (!node.listeners?.size) return
    removeListener()
    detachIfUnused(node)
  }
}

function createTree(root: Readable<unknown>): PathNode {
  const tree: PathNode = {
    maxIndex: 0,
    detach() {
      trees.delete(root)
      unsubscribe()
    },
  }
  const unsubscribe = root.subscribe((state, previous) => {
    tellChanges(tree, state, previous, newestListenerId())
    // If the root is not one of ours, nothing further out would throw a listener's error.
    deliver()
  })
  trees.set(root, tree)
  return tree
}

function findOrAddBranch(parent: PathNode, key: PropertyKey): PathNode {
  const branches: Branches = isIndex(key)
    ? (parent.indexes ??= new Map())
    : (parent.names ??= new Map())
  const node = branches.get(key) ?? {
    maxIndex: 0,
    detach() {
      branches.delete(key)
      detachIfUnused(parent)
    },
  }
  branches.set(key, node)
  if (isIndex(key) && key > parent.maxIndex) parent.maxIndex = key
  return node
}

function detachIfUnused({ listeners, indexes, names, detach }: PathNode): void {
  if (!listeners?.size && !indexes?.size && !names?.size) detach()
}

/** Calls the listeners at `node` and below whose value changed, if their id is up to `lastId`. */
function tellChanges(node: PathNode, value: unknown, previous: unknown, lastId: number): void {
  if (Object.is(value, previous)) return
  const { listeners, indexes, names, maxIndex } = node
  const tellBranch = (branch: PathNode | undefined, key: PropertyKey): void => {
    if (branch) tellChanges(branch, readOwn(value, key), readOwn(previous, key), lastId)
  }

  if (listeners) callListeners(listeners, value, previous, lastId)
  names?.forEach(tellBranch)
  if (!indexes) return

  const isSparse = maxIndex > indexes.size * ITEMS_SCANNED_PER_LOOKUP
  if (isSparse) return indexes.forEach(tellBranch)
  for (let index = 0; index <= maxIndex; index++) {
    // A quick first look. `tellBranch` compares again, and reads only own properties.
    if (!Object.is((value as Indexable)?.[index], (previous as Indexable)?.[index])) {
      tellBranch(indexes.get(index), index)
    }
  }
}
