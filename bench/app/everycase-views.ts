// A view of the first page, and a sum.
import { createCollection } from 'everycase/collection'
import { PAGE, type App, type Todo } from './subject.ts'
import { createTodoStore } from './todoStore.ts'
import { appWithViews } from './withViews.ts'

export default function create(todos: Todo[]): App {
  return appWithViews(createTodoStore(createCollection(todos)), PAGE)
}
