// The same todos and edits for every library, and the answer that each must give.
import { check } from '../timing.ts'
import { summaryOf, type Edit, type Summary, type Todo } from './subject.ts'

export interface Script {
  /** New copies of the todos, so that they count towards the heap of the library that keeps them. */
  todos: () => Todo[]
  /** Makes up an edit of a random todo, or of one in `among`. The app must then apply it. */
  next: (type: Edit['type'], among?: readonly string[]) => Edit
  /** Throws unless the summary is right for all the edits so far. */
  verify: (summary: Summary) => void
}

type Row = Todo & { rank: number }

const DAYS = 1000
/** Starting here, every id has eight characters in base 36. */
const FIRST_ID = 36 ** 7

export function createScript(size: number): Script {
  let seed = 1
  let rowsMade = 0

  /** A Lehmer generator with a fixed seed, so that every trial gets the same numbers. */
  function random(below: number): number {
    seed = (seed * 48271) % 0x7fffffff
    return seed % below
  }
  const todoOf = ({ id, text, done, due }: Row): Todo => ({ id, text, done, due })

  function makeRow(): Row {
    const rank = rowsMade++
    const id = (rank + FIRST_ID).toString(36)
    return { id, text: 'Something to do', done: random(2) === 0, due: random(DAYS), rank }
  }
  const rows = Array.from({ length: size }, makeRow)

  function pickIndex(among?: readonly string[]): number {
    if (!among) return random(rows.length)
    const id = among[random(among.length)]
    return rows.findIndex((row) => row.id === id)
  }

  function next(type: Edit['type'], among?: readonly string[]): Edit {
    const index = pickIndex(among)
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
        const rankAbove = rows[target - 1]?.rank ?? before.rank - 1
        row.rank = (rankAbove + before.rank) / 2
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
