import { memo, useRef, useState, type ReactElement } from 'react'
import { flushSync } from 'react-dom'
import type { Todo } from '../reducer.ts'
import { store } from '../store.ts'
import { TodoEditor } from './TodoEditor.tsx'

// The reducer keeps each untouched todo as it is, so `memo` skips every other row.
export const TodoItem = memo(function TodoItem({ todo }: { todo: Todo }): ReactElement {
  const { id, text, completed } = todo
  const [isEditing, setIsEditing] = useState(false)
  const editButton = useRef<HTMLButtonElement>(null)

  function finishEditing(draft: string | undefined, shouldKeepFocus: boolean): void {
    if (draft !== undefined && draft.trim() !== text) {
      store.dispatch({ type: 'edit_todo', id, text: draft })
    }
    if (!shouldKeepFocus) return setIsEditing(false)
    // The button is hidden, and cannot take the focus, until the editor has gone.
    flushSync(() => setIsEditing(false))
    editButton.current?.focus()
  }

  return (
    <li className={[completed && 'completed', isEditing && 'editing'].filter(Boolean).join(' ')}>
      <div className="view">
        <input
          className="toggle"
          type="checkbox"
          aria-label={text}
          checked={completed}
          onChange={() => store.dispatch({ type: 'toggle_todo', id })}
        />
        <label onDoubleClick={() => setIsEditing(true)}>{text}</label>
        <button
          ref={editButton}
          className="rename"
          aria-label={`Edit ${text}`}
          onClick={() => setIsEditing(true)}
        />
        <button
          className="destroy"
          aria-label={`Delete ${text}`}
          onClick={() => store.dispatch({ type: 'delete_todo', id })}
        />
      </div>
      {isEditing && <TodoEditor text={text} onFinish={finishEditing} />}
    </li>
  )
})
