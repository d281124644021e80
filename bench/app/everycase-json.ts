// The views of everycase-views.ts, on a collection that was saved and loaded.
import { createCollection } from 'everycase/collection'
import { PAGE, type App, type Todo } from './subject.ts'
import { createTodoStore } from './todoStore.ts'
import { appWithViews } from './withViews.ts'

export default function create(todos: Todo[]): App {
  return appWithViews(createTodoStore(JSON.parse(JSON.stringify(createCollection(todos)))), PAGE)
}
