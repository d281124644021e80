import type { Store } from 'everycase'
import { selectIds, selectSum } from 'everycase/collection'
import { byDue, isOpen, PAGE, type App, type Edit, type Todo } from './subject.ts'
import type { State } from './todoStore.ts'

export function appWithViews(store: Store<State, Edit>, limit?: number): App {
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
