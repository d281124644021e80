import { createCollection } from 'everycase/collection'
import { persist } from 'everycase/persist'
import { undoHistory } from 'everycase/undo'
import { PAGE, type Edit, type Todo } from '../app/subject.ts'
import { createTodoStore } from '../app/todoStore.ts'
import { appWithViews } from '../app/withViews.ts'
import type { TextStorage } from '../saving/measure.ts'
import { HISTORY_LIMIT, type Tab } from './measure.ts'

export default function open(todos: Todo[], storage: TextStorage): Tab {
  const store = createTodoStore(createCollection(todos))
  const pushes = new WeakSet<Edit>()
  const history = undoHistory(store, { limit: HISTORY_LIMIT, skip: (edit) => pushes.has(edit) })
  const saved = persist(store, { key: 'todos', storage, throttle: 60_000 })
  return {
    ...appWithViews(store, PAGE),
    push(edit) {
      pushes.add(edit)
      store.dispatch(edit)
    },
    undo: history.undo,
    // On a synchronous storage, the work is done when `flush` returns.
    save: saved.flush,
    load: saved.flush,
  }
}
