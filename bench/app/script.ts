// The same todos and edits for every library, and the answer that each must give.
import { check } from '../timing.ts'
import { summaryOf, type Edit, type Summary, type Todo } from './subject.ts'

export interface Script {
  /** Copies, so that they count towards the heap of whoever keeps them. */
  todos: () => Todo[]
  /** An edit of any todo, or of those in `among`. From then on the answer includes it. */
  next: (type: Edit['type'], among?: readonly string[]) => Edit
  verify: (summary: Summary) => void
}

type Row = Todo & { rank: number }

const DAYS = 1000

export function createScript(size: number): Script {
  let seed = 1
  let made = 0
  const random = (below: number): number => (seed = (seed * 48271) % 0x7fffffff) % below
  const todoOf = ({ id, text, done, due }: Row): Todo => ({ id, text, done, due })

  function makeRow(): Row {
    const rank = made++
    const id = (rank + 36 ** 7).toString(36)
    return { id, text: 'Something to do', done: random(2) === 0, due: random(DAYS), rank }
  }
  const rows = Array.from({ length: size }, makeRow)

  function pick(among?: readonly string[]): number {
    if (!among) return random(rows.length)
    const id = among[random(among.length)]
    return rows.findIndex((row) => row.id === id)
  }

  function next(type: Edit['type'], among?: readonly string[]): Edit {
    const index = pick(among)
    const row = rows[index]!
    switch (type) {
      case 'toggle':
        row.done = !row.done
        return { type, id: row.id }
      case 'add': {
        const added = { ...makeRow(), done: false, due: row.due }
        rows.push(added)
        return { type, todo: todoOf(added), rank: added.rank }
      }
      case 'move': {
        rows.splice(index, 1)
        const target = random(rows.length)
        const before = rows[target]!
        row.rank = ((rows[target - 1]?.rank ?? before.rank - 1) + before.rank) / 2
        rows.splice(target, 0, row)
        return { type, id: row.id, beforeId: before.id, rank: row.rank }
      }
      case 'remove':
        rows.splice(index, 1)
        return { type, id: row.id }
    }
  }

  const textOf = ({ open, first }: Summary): string => `${open} ${first}`
  return {
    todos: () => rows.map(todoOf),
    next,
    verify: (summary) =>
      check(textOf(summary) === textOf(summaryOf(rows)), 'the count or the first todos differ'),
  }
}
