import { useStore } from 'everycase/react'
import type { ReactElement } from 'react'
import { history } from '../store.ts'
import { showCard } from './focus.ts'
import { takeStep } from './undoing.ts'

export function UndoButtons(): ReactElement {
  const status = useStore(history)
  return (
    <div className="buttons">
      <button
        aria-disabled={!status.canUndo}
        aria-keyshortcuts="Control+Z"
        onClick={() => takeStep('undo', showCard)}
      >
        Undo
      </button>
      <button
        aria-disabled={!status.canRedo}
        aria-keyshortcuts="Control+Shift+Z"
        onClick={() => takeStep('redo', showCard)}
      >
        Redo
      </button>
    </div>
  )
}
