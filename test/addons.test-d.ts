import { at, createStore, type Readable, type Store } from 'everycase'
import {
  createCollection,
  getItem,
  getItems,
  itemAt,
  setItem,
  updateItem,
  type Collection,
} from 'everycase/collection'
import { devtools } from 'everycase/devtools'
import { effects, latest, type Effect } from 'everycase/effects'
import { persist, type PersistErrorCode } from 'everycase/persist'
import { undoHistory, type UndoStatus } from 'everycase/undo'
import { describe, expectTypeOf, it } from 'vitest'

type Todo = { id: string; done: boolean }
type State = { todos: Collection<Todo>; query: string }
type Search = { type: 'search'; query: string }
type Action = Search | { type: 'clear' } | { type: 'found'; hits: number }

declare const store: Store<State, Action>

describe('effects', () => {
  it('narrows the action of each handler, also through latest', () => {
    effects(
      store,
      {
        found: (action) => expectTypeOf(action.hits).toEqualTypeOf<number>(),
        search: latest(async (action, { dispatch, getState }) => {
          expectTypeOf(action).toEqualTypeOf<Search>()
          expectTypeOf(getState()).toEqualTypeOf<State>()
          // @ts-expect-error -- hits is missing
          dispatch({ type: 'found' })
        }),
      },
      { onError: (_, action) => expectTypeOf(action).toEqualTypeOf<Action>() },
    )
  })

  it('takes one handler under several types, and refuses an unknown type', () => {
    const shared: Effect<State, Action> = latest((action) =>
      expectTypeOf(action).toEqualTypeOf<Action>(),
    )
    effects(store, { search: shared, clear: shared })
    // @ts-expect-error -- there is no such action
    effects(store, { save: shared })
  })
})

it('a collection keeps the type of its items', () => {
  const { todos } = store.getState()
  const state: State = { todos: createCollection(), query: '' }
  expectTypeOf(getItems(state.todos)).toEqualTypeOf<Todo[]>()
  expectTypeOf(todos.ids).toEqualTypeOf<readonly string[]>()
  expectTypeOf(getItem(todos, 'a')).toEqualTypeOf<Todo | undefined>()
  expectTypeOf(itemAt(at(store, 'todos'), 'a')).toEqualTypeOf<Readable<Todo | undefined>>()
  expectTypeOf(updateItem(todos, 'a', (todo) => ({ ...todo, done: true }))).toEqualTypeOf(todos)
  // @ts-expect-error -- done is missing
  setItem(todos, { id: 'a' })
  // @ts-expect-error -- an item needs an id
  createCollection([{ done: true }])
})

it('a collection fits an inferred state, and takes literals in an update', () => {
  createStore((state: State, _: Action) => state, { todos: createCollection(), query: '' })
  const tasks = createCollection<{ id: number; status: 'open' | 'done' }>()
  const updated = updateItem(tasks, 1, (task) => ({ ...task, status: 'done' }))
  expectTypeOf(updated).toEqualTypeOf(tasks)
})

it('persist types `pick`, `merge`, migrations and errors', () => {
  const saved = persist(store, {
    key: 'app',
    storage: sessionStorage,
    pick: ['query'],
    migrations: {
      1: (old: { text: string }) => ({ query: old.text }),
      2: (old) => expectTypeOf(old).toBeUnknown(),
    },
    validate: (value): value is { query: string } => value !== null,
    merge(stored, current) {
      expectTypeOf(stored).toEqualTypeOf<{ query: string }>()
      return { ...current, ...stored }
    },
    onError: (error) => expectTypeOf(error.code).toEqualTypeOf<PersistErrorCode>(),
  })
  expectTypeOf(saved.status).toEqualTypeOf<Readable<'loading' | 'ready' | 'failed'>>()
  persist(store, { key: 'app', merge: (stored) => stored })
  // @ts-expect-error -- there is no such key
  persist(store, { key: 'app', pick: ['todo'] })
})

it('undoHistory types `pick` and `group`, and can be read as a store', () => {
  const history = undoHistory(store, {
    pick: ['todos'],
    group: (action, previous) => action.type === previous.type,
  })
  expectTypeOf(history).toExtend<Readable<UndoStatus>>()
  // @ts-expect-error -- there is no such key
  undoHistory(store, { pick: ['todo'] })
})

it("devtools takes the extension's options", () => {
  expectTypeOf(devtools(store, { name: 'App', maxAge: 10 }).stop).toEqualTypeOf<() => void>()
})
