import { act } from '@testing-library/react'
import { createReducer, type Store } from 'everycase'
import { createTransitionContext } from 'everycase/react'
import { memo, Suspense, type ReactNode } from 'react'
import { it } from 'vitest'
import { reactMajor } from '../support/environment.js'
import { Show, startTransition, type Mode } from '../support/rendering.js'

export type State = { count: number; text: string; tab: string; todos: { text: string }[] }
export type Action =
  | { type: 'add'; by: number }
  | { type: 'double' }
  | { type: 'write'; text: string }
  | { type: 'name_tab' }
  | { type: 'open'; tab: string }
  | { type: 'add_todo'; text: string }
  | { type: 'shout_last_todo' }
  | { type: 'remove_first_todo' }

export const initialState: State = { count: 1, text: '', tab: 'home', todos: [] }

export const reducer = createReducer<State, Action>({
  add: (state, { by }) => ({ ...state, count: state.count + by }),
  double: (state) => ({ ...state, count: state.count * 2 }),
  write: (state, { text }) => (text === state.text ? state : { ...state, text }),
  name_tab: (state) => ({ ...state, text: state.tab }),
  open: (state, { tab }) => ({ ...state, tab }),
  add_todo: (state, { text }) => ({ ...state, todos: [...state.todos, { text }] }),
  // Throws for an empty list.
  shout_last_todo: (state) => ({
    ...state,
    todos: state.todos.with(-1, { text: `${state.todos.at(-1)!.text}!` }),
  }),
  remove_first_todo: (state) => ({ ...state, todos: state.todos.slice(1) }),
})

export const itWithTransitions = it.skipIf(reactMajor < 18)

/** Runs `work` in a transition, where React has them. */
export const inTransition = startTransition ?? ((work: () => void) => work())

/** Runs `work`, and lets React finish all that it can. */
export const settle = (work: () => unknown = () => {}) => act(async () => void (await work()))

/** Pages whose name starts with "slow" suspend until they are loaded. */
export function createPages() {
  const loaded = new Set<string>()
  const requests = new Map<string, { promise: Promise<void>; resolve: () => void }>()
  return {
    read(name: string) {
      if (!name.startsWith('slow') || loaded.has(name)) return name
      if (!requests.has(name)) {
        let resolve = () => {}
        const promise = new Promise<void>((done) => (resolve = done))
        requests.set(name, { promise, resolve })
      }
      throw requests.get(name)!.promise
    },
    load(name: string) {
      loaded.add(name)
      requests.get(name)?.resolve()
    },
  }
}

type Options = Parameters<typeof createTransitionContext<State, Action>>[2]

/** An app with a tab that may suspend, and readers that note their renders. */
export function createApp({ render }: Pick<Mode, 'render'>, options?: Options) {
  const context = createTransitionContext<State, Action>(reducer, initialState, options)
  const { Provider, useSelector, useStoreApi } = context
  const pages = createPages()
  const rendered = new Set<string>()
  let store: Store<State, Action>

  const Field = memo(function Field({ name, label = name }: { name: keyof State; label?: string }) {
    rendered.add(label)
    const value = useSelector((state) => state[name])
    const text = Array.isArray(value) ? value.map((todo) => todo.text).join() : value
    return <Show label={label} value={text} />
  })
  const Page = memo(function Page() {
    store = useStoreApi()
    return <Show label="page" value={pages.read(useSelector((state) => state.tab))} />
  })
  const app = (children?: ReactNode) => (
    <Provider>
      <Field name="count" />
      <Field name="text" />
      <Field name="todos" />
      <Suspense fallback={<Show label="fallback" value="loading" />}>
        <Page />
      </Suspense>
      {children}
    </Provider>
  )
  const dispatchAll = (actions: Action[]) => actions.forEach((action) => store.dispatch(action))

  return {
    ...context,
    Field,
    pages,
    store: () => store,
    mount(children?: ReactNode) {
      const view = render(app(children))
      rendered.clear()
      return { ...view, show: (next?: ReactNode) => view.rerender(app(next)) }
    },
    takeRendered() {
      const labels = [...rendered].sort()
      rendered.clear()
      return labels
    },
    urgently: (...actions: Action[]) => settle(() => dispatchAll(actions)),
    inBackground: (...actions: Action[]) => settle(() => inTransition(() => dispatchAll(actions))),
    /** Starts a transition that waits for `finish`. */
    begin: (...actions: Action[]) =>
      settle(() => inTransition(() => dispatchAll([{ type: 'open', tab: 'slow' }, ...actions]))),
    finish: () => settle(() => pages.load('slow')),
  }
}
