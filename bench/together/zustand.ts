// zustand has no undo and no throttle, so this adds the plainest form of each.
import { persist, type StorageValue } from 'zustand/middleware'
import { createStore } from 'zustand/vanilla'
import { summaryOf, type Todo } from '../app/subject.ts'
import { edited } from '../app/zustand.ts'
import type { TextStorage } from '../saving/measure.ts'
import { HISTORY_LIMIT, type Tab } from './measure.ts'

export default function open(todos: Todo[], storage: TextStorage): Tab {
  let unsaved: StorageValue<{ todos: Todo[] }> | undefined
  const store = createStore(
    persist(() => ({ todos }), {
      name: 'todos',
      storage: {
        getItem: (key) => JSON.parse(storage.getItem(key) ?? 'null'),
        setItem: (_, value) => (unsaved = value),
        removeItem: storage.removeItem,
      },
    }),
  )
  let past: Todo[][] = []

  // As a memoized selector would, it works the summary out once for each change.
  let last = { todos, summary: summaryOf(todos) }
  return {
    edit(edit) {
      past = [...past, store.getState().todos].slice(-HISTORY_LIMIT)
      store.setState((state) => ({ todos: edited(state.todos, edit) }))
    },
    push(edit) {
      past = past.map((earlier) => edited(earlier, edit))
      store.setState((state) => ({ todos: edited(state.todos, edit) }))
    },
    undo: () => store.setState((state) => ({ todos: past.pop() ?? state.todos })),
    save: () => storage.setItem('todos', JSON.stringify(unsaved)),
    load: store.persist.rehydrate,
    summarize() {
      const { todos } = store.getState()
      if (todos !== last.todos) last = { todos, summary: summaryOf(todos) }
      return last.summary
    },
  }
}
