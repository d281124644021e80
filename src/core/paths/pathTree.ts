// The paths that are listened to under one source. A change walks only the branches that differ.
import { deliver } from '../store/delivery.js'
import {
  addListener,
  callListeners,
  newestListenerId,
  type Listener,
  type Listeners,
} from '../store/listeners.js'
import type { Path } from './pathOrigin.js'
import type { Readable } from '../types.js'

type Branches = Map<PropertyKey, PathNode>
type Parent = Record<PropertyKey, unknown> | null | undefined

interface PathNode {
  /** Takes the node out of the tree. */
  detach: () => void
  listeners?: Listeners<unknown>
  /** Handed out again by `at`, so that React sees one source and does not resubscribe. */
  readable?: Readable<unknown>
  // Apart, so that indexes can be scanned while a name such as `length` is looked up.
  indexes?: Branches
  names?: Branches
  /** No index in `indexes` is higher. */
  top: number
}

/** Comparing the next item in a row is several times cheaper than looking up one index. */
const ITEMS_SCANNED_PER_LOOKUP = 8

const trees = new WeakMap<Readable<unknown>, PathNode>()

const isIndex = (key: PropertyKey): key is number => typeof key === 'number' && key >>> 0 === key

export function readOwn(value: unknown, key: PropertyKey): unknown {
  // `hasOwn` and indexing both accept primitives, which their types do not allow for.
  const parent = value as Parent
  return parent != null && Object.hasOwn(parent, key) ? parent[key] : undefined
}

export function findReadable(source: Readable<unknown>, path: Path): Readable<unknown> | undefined {
  let node = trees.get(source)
  for (const key of path) node = (isIndex(key) ? node?.indexes : node?.names)?.get(key)
  return node?.readable
}

export function listenToPath(
  source: Readable<unknown>,
  path: Path,
  readable: Readable<unknown>,
  listener: Listener<unknown>,
): () => void {
  const node = path.reduce(growBranch, trees.get(source) ?? plantTree(source))
  node.readable ??= readable
  const removeListener = addListener((node.listeners ??= new Map()), listener)
  return () => {
    // A second call must not cut a node that has since taken this one's place.
    if (!node.listeners?.size) return
    removeListener()
    prune(node)
  }
}

function prune({ listeners, indexes, names, detach }: PathNode): void {
  if (!listeners?.size && !indexes?.size && !names?.size) detach()
}

function plantTree(source: Readable<unknown>): PathNode {
  const root: PathNode = {
    top: 0,
    detach() {
      trees.delete(source)
      unsubscribe()
    },
  }
  const unsubscribe = source.subscribe((state, previous) => {
    visit(root, state, previous, newestListenerId)
    // If the source is not one of ours, nothing further out would rethrow a listener's error.
    deliver()
  })
  trees.set(source, root)
  return root
}

function growBranch(parent: PathNode, key: PropertyKey): PathNode {
  const branches: Branches = isIndex(key)
    ? (parent.indexes ??= new Map())
    : (parent.names ??= new Map())
  const node = branches.get(key) ?? {
    top: 0,
    detach() {
      branches.delete(key)
      prune(parent)
    },
  }
  branches.set(key, node)
  if (isIndex(key) && key > parent.top) parent.top = key
  return node
}

function visit(node: PathNode, value: unknown, previous: unknown, lastId: number): void {
  if (Object.is(value, previous)) return
  const { listeners, indexes, names, top } = node
  const visitBranch = (branch: PathNode | undefined, key: PropertyKey): void => {
    if (branch) visit(branch, readOwn(value, key), readOwn(previous, key), lastId)
  }

  if (listeners) callListeners(listeners, value, previous, lastId)
  names?.forEach(visitBranch)
  if (!indexes || top > indexes.size * ITEMS_SCANNED_PER_LOOKUP)
    return indexes?.forEach(visitBranch)
  for (let index = 0; index <= top; index++) {
    // Any value can be indexed, and `visitBranch` sorts out what is not an own property.
    if (!Object.is((value as Parent)?.[index], (previous as Parent)?.[index])) {
      visitBranch(indexes.get(index), index)
    }
  }
}
