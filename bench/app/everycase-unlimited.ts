// A view of all open todos, as a list that scrolls needs. Each change copies its ids.
import { createCollection } from 'everycase/collection'
import type { App, Todo } from './subject.ts'
import { createTodoStore } from './todoStore.ts'
import { appWithViews } from './withViews.ts'

export default function create(todos: Todo[]): App {
  return appWithViews(createTodoStore(createCollection(todos)))
}
