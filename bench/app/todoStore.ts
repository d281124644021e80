import { createStore, type Store } from 'everycase'
import { moveItem, removeItem, setItem, updateItem, type Collection } from 'everycase/collection'
import type { Edit, Todo } from './subject.ts'

export interface State {
  todos: Collection<Todo>
}

export function createTodoStore(todos: Collection<Todo>): Store<State, Edit> {
  return createStore<State, Edit>(
    {
      toggle: ({ todos }, { id }) => ({
        todos: updateItem(todos, id, (todo) => ({ ...todo, done: !todo.done })),
      }),
      add: ({ todos }, { todo }) => ({ todos: setItem(todos, todo) }),
      move: ({ todos }, { id, beforeId }) => ({ todos: moveItem(todos, id, beforeId) }),
      remove: ({ todos }, { id }) => ({ todos: removeItem(todos, id) }),
    },
    { todos },
  )
}
