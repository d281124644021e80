// A todo list that shows a count and a sorted first page. This times an edit, together with working
// out both again.
import { liveBytes } from '../timing.ts'
import { createScript } from './script.ts'
import type { CreateApp, Edit } from './subject.ts'

/** TanStack DB toggles this long before it is at full speed. That warms up its other edits too. */
const FIRST_WARM_UP_MS = 1000
/** How long each group of edits is warmed up, and then how long it is timed. */
const DURATION_MS = 350
const MIN_TURNS = 3
/** Longer lists are only toggled, because the slowest library takes too long over other edits. */
const MAX_SIZE_FOR_ALL_EDITS = 10_000

export async function measure(create: CreateApp, size: number): Promise<Record<string, number>> {
  const script = createScript(size)
  const bytesBefore = liveBytes()
  const app = await create(script.todos())
  script.verify(app.summarize())
  const heap = (liveBytes() - bytesBefore) / size

  /** Makes one edit of each type in turn, and returns each type's mean time, summary included. */
  async function time(types: Edit['type'][], duration: number): Promise<Record<string, number>> {
    const totals = new Map<string, number>()
    const end = performance.now() + duration
    let turns = 0
    for (; turns < MIN_TURNS || performance.now() < end; turns++) {
      for (const type of types) {
        const edit = script.next(type)
        const start = performance.now()
        // Awaited, so that work left to a promise does not pile up.
        await app.edit(edit)
        app.summarize()
        totals.set(type, (totals.get(type) ?? 0) + performance.now() - start)
      }
    }
    script.verify(app.summarize())
    return Object.fromEntries([...totals].map(([type, total]) => [type, total / turns]))
  }

  // Adds and removals take turns, so that the list keeps its length.
  const groups: Edit['type'][][] = [['toggle']]
  if (size <= MAX_SIZE_FOR_ALL_EDITS) groups.push(['add', 'move', 'remove'])
  const figures: Record<string, number> = {}
  // The loop's own warm-up makes up the rest.
  await time(['toggle'], FIRST_WARM_UP_MS - DURATION_MS)

  for (const types of groups) {
    // A random edit seldom changes the first page, so check two of each type that do. Not timed.
    for (const type of [...types, ...types]) {
      app.edit(script.next(type, app.summarize().first))
      script.verify(app.summarize())
    }
    await time(types, DURATION_MS) // The warm-up.
    Object.assign(figures, await time(types, DURATION_MS))
  }
  return { ...figures, heap }
}
