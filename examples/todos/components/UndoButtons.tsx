import { useStore } from 'everycase/react'
import type { ReactElement } from 'react'
import { history } from '../store.ts'

export function UndoButtons(): ReactElement {
  const { canUndo, canRedo } = useStore(history)

  // `disabled` would drop the keyboard's focus at the last step.
  return (
    <div className="undo-buttons">
      <button aria-disabled={!canUndo} onClick={history.undo}>
        Undo
      </button>
      <button aria-disabled={!canRedo} onClick={history.redo}>
        Redo
      </button>
    </div>
  )
}
