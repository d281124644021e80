import { useStore } from 'everycase/react'
import type { ReactElement } from 'react'
import { COLUMNS } from '../contract.ts'
import { store } from '../store.ts'
import { columns, shownSelection } from '../views.ts'
import { announce } from './Announcer.tsx'
import { countOf } from './words.ts'

export function SelectionButtons(): ReactElement {
  const ids = useStore(shownSelection)
  const isEmpty = ids.length === 0

  function toggleAll(): void {
    const shownIds = COLUMNS.flatMap((column) => columns[column].ids.getState())
    store.dispatch({ type: 'select', ids: isEmpty ? shownIds : [] })
  }

  function deleteSelected(): void {
    if (isEmpty) return
    store.dispatch({ type: 'delete', ids })
    announce(`Deleted ${countOf(ids.length, 'card')}.`)
  }

  return (
    <div className="buttons">
      <button onClick={toggleAll}>{isEmpty ? 'Select all' : 'Select none'}</button>
      <button className="danger" aria-disabled={isEmpty} onClick={deleteSelected}>
        {isEmpty ? 'Delete selected' : `Delete ${countOf(ids.length, 'card')}`}
      </button>
    </div>
  )
}
