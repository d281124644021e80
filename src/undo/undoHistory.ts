import { createStore, type Store } from 'everycase'
import { checkLimit } from './development/checkLimit.js'
import type { UndoHistory, UndoOptions, UndoStatus } from './types.js'

type State = Record<string, unknown>

/**
 * Records each action that changes the picked keys, so that it can be undone.
 *
 * @example
 * const history = undoHistory(store, { pick: ['todos'] })
 * const { canUndo } = useStore(history)
 * history.undo()
 */
export function undoHistory<S, A>(
  store: Store<S, A>,
  options?: NoInfer<UndoOptions<S, A>>,
): UndoHistory
export function undoHistory(
  store: Store<State, unknown>,
  { pick, limit = 100, group }: UndoOptions<State, unknown> = {},
): UndoHistory {
  if (process.env.NODE_ENV !== 'production') checkLimit(limit)
  const past: State[] = []
  const future: State[] = []
  const {
    getState,
    getInitialState,
    subscribe,
    replaceState: setStatus,
  } = createStore<UndoStatus, never>({}, { canUndo: false, canRedo: false })
  /** The action of the newest step, until something else comes between. */
  let previousAction: unknown
  let heard = store.getState()
  /** Inside a listener, the store may be ahead of what was heard. Commands wait for those steps. */
  const commands: (() => void)[] = []
  let unheardRestores = 0

  const differ = (a: State, b: State): boolean =>
    pick ? pick.some((key) => !Object.is(a[key], b[key])) : !Object.is(a, b)

  function hear(state: State): void {
    heard = state
    const canUndo = past.length > 0
    const canRedo = future.length > 0
    const told = getState()
    if (canUndo !== told.canUndo || canRedo !== told.canRedo) setStatus({ canUndo, canRedo })
    while (commands.length && Object.is(heard, store.getState())) commands.shift()?.()
  }

  const command = (work: () => void) => (): void => {
    commands.push(work)
    hear(heard)
  }

  function forget(): void {
    past.length = future.length = 0
    previousAction = undefined
  }

  function travel(from: State[], to: State[]): void {
    const target = from.pop()
    if (target === undefined) return
    to.push(heard)
    previousAction = undefined
    unheardRestores++
    store.replaceState(pick ? restoreKeys(heard, target, pick) : target, 'undo')
  }

  const leaveActions = store.onAction((action, state, previous) => {
    try {
      if (!differ(state, previous)) return
      future.length = 0
      if (!previousAction || !group?.(action, previousAction)) past.push(previous)
      if (past.length > limit) past.shift()
      previousAction = action
    } finally {
      hear(state)
    }
  })

  const leaveReplacements = store.onReplace((state, previous) => {
    // The source would not tell this history's restores from those of another.
    if (unheardRestores) unheardRestores--
    else if (differ(state, previous)) forget()
    hear(state)
  })

  return {
    getState,
    getInitialState,
    subscribe,
    undo: command(() => travel(past, future)),
    redo: command(() => travel(future, past)),
    clear: command(() => {
      forget()
      hear(heard)
    }),
    stop() {
      leaveActions()
      leaveReplacements()
      forget()
      hear(heard)
    },
  }
}

function restoreKeys(current: State, target: State, keys: readonly string[]): State {
  const restored = { ...current }
  for (const key of keys) {
    if (key in target) restored[key] = target[key]
    else delete restored[key]
  }
  return restored
}
