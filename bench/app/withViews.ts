import { selectIds, selectSum, type Collection } from 'everycase/collection'
import { byDue, isOpen, PAGE, type App, type Todo } from './subject.ts'
import { createTodoStore } from './todoStore.ts'

export function appWithViews(initial: Collection<Todo>, limit?: number): App {
  const store = createTodoStore(initial)
  const openCount = selectSum<Todo>((todo) => (todo.done ? 0 : 1))
  const openIds = selectIds({ where: isOpen, compare: byDue, limit })
  return {
    edit: store.dispatch,
    summarize() {
      const { todos } = store.getState()
      return { open: openCount(todos), first: openIds(todos).slice(0, PAGE) }
    },
  }
}
