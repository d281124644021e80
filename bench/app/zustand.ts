// An array that is updated immutably, and a selector that runs once for each change.
import { createStore } from 'zustand/vanilla'
import { summaryOf, type App, type Edit, type Todo } from './subject.ts'

export function edited(todos: Todo[], edit: Edit): Todo[] {
  switch (edit.type) {
    case 'toggle':
      return todos.map((todo) => (todo.id === edit.id ? { ...todo, done: !todo.done } : todo))
    case 'add':
      return [...todos, edit.todo]
    case 'move': {
      const moved = [...todos]
      const indexOf = (id: string): number => moved.findIndex((todo) => todo.id === id)
      const taken = moved.splice(indexOf(edit.id), 1)
      moved.splice(indexOf(edit.beforeId), 0, ...taken)
      return moved
    }
    case 'remove':
      return todos.filter((todo) => todo.id !== edit.id)
  }
}

export default function create(todos: Todo[]): App {
  const store = createStore(() => ({ todos }))
  return {
    edit: (edit) => store.setState((state) => ({ todos: edited(state.todos, edit) })),
    summarize: () => summaryOf(store.getState().todos),
  }
}
