import { useStore } from 'everycase/react'
import type { ReactElement } from 'react'
import type { State, Todo } from '../reducer.ts'
import { store } from '../store.ts'
import { TodoItem } from './TodoItem.tsx'

function selectVisible({ todos, visibility }: State): Todo[] {
  if (visibility === 'all') return todos
  return todos.filter((todo) => todo.completed === (visibility === 'completed'))
}

export function TodoList(): ReactElement {
  const todos = useStore(store, selectVisible)

  return (
    <ul className="todo-list">
      {todos.map((todo) => (
        <TodoItem key={todo.id} todo={todo} />
      ))}
    </ul>
  )
}
