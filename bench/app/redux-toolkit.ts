// An entity adapter, a slice and a memoized selector.
import {
  configureStore,
  createEntityAdapter,
  createSelector,
  createSlice,
  original,
  type PayloadAction,
} from '@reduxjs/toolkit'
import { summaryOf, type App, type Todo } from './subject.ts'

// With no `sortComparer`, because the list has an order of its own, which a move changes.
const adapter = createEntityAdapter<Todo>()

const { reducer, actions } = createSlice({
  name: 'todos',
  initialState: adapter.getInitialState(),
  reducers: {
    load: adapter.setAll,
    add: adapter.addOne,
    remove: adapter.removeOne,
    toggle({ entities }, { payload: id }: PayloadAction<string>) {
      const todo = entities[id]
      if (todo) todo.done = !todo.done
    },
    move(state, { payload }: PayloadAction<{ id: string; beforeId: string }>) {
      // This reads the original, since in Immer's draft each shifted id would go through a proxy.
      const ids = original(state)!.ids.filter((id) => id !== payload.id)
      state.ids = ids.toSpliced(ids.indexOf(payload.beforeId), 0, payload.id)
    },
  },
})

export default function create(todos: Todo[]): App {
  const store = configureStore({ reducer })
  const selectSummary = createSelector([adapter.getSelectors().selectAll], summaryOf)
  store.dispatch(actions.load(todos))
  return {
    edit(edit) {
      if (edit.type === 'add') store.dispatch(actions.add(edit.todo))
      else if (edit.type === 'move') store.dispatch(actions.move(edit))
      else store.dispatch(actions[edit.type](edit.id))
    },
    summarize: () => selectSummary(store.getState()),
  }
}
