// What each library's file in this folder must build, and the plain way to get its summary.

export interface Todo {
  id: string
  text: string
  done: boolean
  due: number
}

/** The count of open todos, and the ids of the first of them by `due`. Ties keep the list's order. */
export interface Summary {
  open: number
  first: readonly string[]
}

/**
 * `rank` is for a library that has no order of its own, and sorts by a field. It is the todo's index
 * at the start, and lies between the ranks of its new neighbours after an add or a move.
 */
export type Edit =
  | { type: 'toggle'; id: string }
  | { type: 'add'; todo: Todo; rank: number }
  | { type: 'move'; id: string; beforeId: string; rank: number }
  | { type: 'remove'; id: string }

export interface App {
  edit: (edit: Edit) => void
  summarize: () => Summary
}

export type CreateApp = (todos: Todo[]) => App | Promise<App>

/** How many todos the first page shows. */
export const PAGE = 50

export const isOpen = (todo: Todo): boolean => !todo.done
export const byDue = (a: Todo, b: Todo): number => a.due - b.due

export function summaryOf(todos: readonly Todo[]): Summary {
  const open = todos.filter(isOpen)
  return {
    open: open.length,
    first: open
      .sort(byDue)
      .slice(0, PAGE)
      .map(({ id }) => id),
  }
}
