// No views: after each edit, it filters and sorts all that `getItems` returns.
import { createCollection, getItems } from 'everycase/collection'
import { summaryOf, type App, type Todo } from './subject.ts'
import { createTodoStore } from './todoStore.ts'

export default function create(todos: Todo[]): App {
  const store = createTodoStore(createCollection(todos))
  return { edit: store.dispatch, summarize: () => summaryOf(getItems(store.getState().todos)) }
}
