// A local collection, an index on the sorted field, and a live query for each part of the summary.
import {
  BTreeIndex,
  count,
  createCollection,
  createLiveQueryCollection,
  eq,
  localOnlyCollectionOptions,
} from '@tanstack/db'
import { PAGE, type App, type Todo } from './subject.ts'

/** One field for both `due` and the list's order, because an index serves only a single `orderBy`. */
const placeOf = ({ due }: Todo, rank: number): number => due * 1e6 + rank

export default async function create(initial: Todo[]): Promise<App> {
  const todos = createCollection(
    localOnlyCollectionOptions({
      getKey: (todo: Todo & { place: number }) => todo.id,
      initialData: initial.map((todo, rank) => ({ ...todo, place: placeOf(todo, rank) })),
    }),
  )
  todos.createIndex((todo) => todo.place, { indexType: BTreeIndex })

  const openCount = createLiveQueryCollection((query) =>
    query
      .from({ todo: todos })
      .where(({ todo }) => eq(todo.done, false))
      .select(({ todo }) => ({ open: count(todo.id) })),
  )
  const firstOpen = createLiveQueryCollection((query) =>
    query
      .from({ todo: todos })
      .where(({ todo }) => eq(todo.done, false))
      .orderBy(({ todo }) => todo.place)
      .limit(PAGE),
  )
  // TanStack DB disposes of a live query that nobody listens to.
  openCount.subscribeChanges(() => {})
  firstOpen.subscribeChanges(() => {})
  await Promise.all([openCount.preload(), firstOpen.preload()])

  return {
    edit(edit) {
      switch (edit.type) {
        case 'toggle':
          todos.update(edit.id, (todo) => {
            todo.done = !todo.done
          })
          break
        case 'add':
          todos.insert({ ...edit.todo, place: placeOf(edit.todo, edit.rank) })
          break
        case 'move':
          todos.update(edit.id, (todo) => {
            todo.place = placeOf(todo, edit.rank)
          })
          break
        case 'remove':
          todos.delete(edit.id)
      }
    },
    summarize: () => ({
      open: openCount.toArray[0]?.open ?? 0,
      first: firstOpen.toArray.map(({ id }) => id),
    }),
  }
}
