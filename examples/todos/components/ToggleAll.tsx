import { useStore } from 'everycase/react'
import type { ReactElement } from 'react'
import { store } from '../store.ts'

export function ToggleAll(): ReactElement {
  const areAllDone = useStore(store, (state) => state.todos.every((todo) => todo.completed))

  return (
    <>
      <input
        id="toggle-all"
        className="toggle-all"
        type="checkbox"
        checked={areAllDone}
        onChange={() => store.dispatch({ type: 'toggle_all', completed: !areAllDone })}
      />
      <label htmlFor="toggle-all">Mark all as complete</label>
    </>
  )
}
