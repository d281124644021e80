// The todo list of ../app with all its parts at once: views, a full undo history, changes that a
// server pushes, saving, and a second tab. Each figure includes working out the summary again.
import { createScript } from '../app/script.ts'
import type { App, Edit, Todo } from '../app/subject.ts'
import { createTextStorage, type TextStorage } from '../saving/measure.ts'
import { median } from '../timing.ts'

/** A tab whose saves wait, as with `throttle`, until `save` is called. */
export interface Tab extends App {
  /** Applies an edit that is not the user's, and that must survive undo. */
  push: (edit: Edit) => void
  undo: () => void
  save: () => void
  /** Takes in what another tab has saved. */
  load: () => void
}

export const HISTORY_LIMIT = 100
const WARM_UP_TURNS = 10
const TIMED_TURNS = 30

export function measure(
  open: (todos: Todo[], storage: TextStorage) => Tab,
  size: number,
): Record<string, number> {
  const script = createScript(size)
  const storage = createTextStorage()
  const [tab, otherTab] = [open(script.todos(), storage), open(script.todos(), storage)]
  for (let steps = 0; steps < HISTORY_LIMIT; steps++) tab.edit(script.next('toggle'))

  const times: Record<string, number[]> = {}
  function time(name: string, where: Tab, work: () => void): void {
    const start = performance.now()
    work()
    const summary = where.summarize()
    ;(times[name] ??= []).push(performance.now() - start)
    script.verify(summary)
  }

  for (let turn = 0; turn < WARM_UP_TURNS + TIMED_TURNS; turn++) {
    tab.edit(script.next('toggle'))
    // Both are of the first page, so that a wrong undo shows in the summary.
    const [undone = '', pushed = ''] = tab.summarize().first
    const edit = script.next('toggle', [undone])
    time('toggle', tab, () => tab.edit(edit))
    const push = script.next('toggle', [pushed])
    time('push', tab, () => tab.push(push))
    // For the script, the undo is a second toggle.
    script.next('toggle', [undone])
    time('undo', tab, tab.undo)
    time('save', tab, tab.save)
    time('otherTab', otherTab, otherTab.load)
  }
  return Object.fromEntries(
    Object.entries(times).map(([name, all]) => [name, median(all.slice(WARM_UP_TURNS))]),
  )
}
