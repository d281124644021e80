import type { Readable } from 'everycase'

export interface UndoOptions<S, A> {
  /** The top-level keys to follow. The default is the whole state. */
  pick?: readonly (keyof S)[] | undefined
  /** How many steps can be undone: 100 by default. */
  limit?: number | undefined
  /** Whether `action` joins the step of `previousAction`, as the keystrokes of one word might. */
  group?: ((action: A, previousAction: A) => boolean) | undefined
  /** Whether `action` is not the user's, as a server's push is not. It survives undo and redo. */
  skip?: ((action: A) => boolean) | undefined
}

export interface UndoStatus {
  canUndo: boolean
  canRedo: boolean
}

export interface UndoHistory extends Readable<UndoStatus> {
  undo: () => void
  redo: () => void
  /** Forgets every step, and leaves the state alone. */
  clear: () => void
  /** Forgets every step, and records no more. */
  stop: () => void
}
