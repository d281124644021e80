import { useStore } from 'everycase/react'
import type { ReactElement } from 'react'
import { history } from '../store.ts'

export function UndoButtons(): ReactElement {
  const status = useStore(history)
  return (
    <div className="buttons">
      <button aria-disabled={!status.canUndo} aria-keyshortcuts="Control+Z" onClick={history.undo}>
        Undo
      </button>
      <button
        aria-disabled={!status.canRedo}
        aria-keyshortcuts="Control+Shift+Z"
        onClick={history.redo}
      >
        Redo
      </button>
    </div>
  )
}
