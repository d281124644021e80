import { liveBytes } from '../timing.ts'
import { createScript } from './script.ts'
import type { CreateApp, Edit } from './subject.ts'

/** TanStack DB takes this long to reach its full speed. The later edits reuse much of that code. */
const WARM_UP = 1000
const DURATION = 350
/** Longer lists are only toggled, because the slowest library takes long over each edit. */
const MOST_FOR_ALL_EDITS = 10_000

export async function measure(create: CreateApp, size: number): Promise<Record<string, number>> {
  const script = createScript(size)
  const bytesBefore = liveBytes()
  const app = await create(script.todos())
  script.verify(app.summarize())
  const heap = (liveBytes() - bytesBefore) / size

  /** The mean time of each type of edit and the summary after it. They take turns. */
  async function time(types: Edit['type'][], duration: number): Promise<Record<string, number>> {
    const totals = new Map<string, number>()
    const end = performance.now() + duration
    let turns = 0
    for (; turns < 3 || performance.now() < end; turns++) {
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

  const groups: Edit['type'][][] = [['toggle']]
  if (size <= MOST_FOR_ALL_EDITS) groups.push(['add', 'move', 'remove'])
  const figures: Record<string, number> = {}
  await time(['toggle'], WARM_UP - DURATION)

  for (const types of groups) {
    // A random edit seldom reaches the first page, so these aim at it.
    for (const type of [...types, ...types]) {
      app.edit(script.next(type, app.summarize().first))
      script.verify(app.summarize())
    }
    await time(types, DURATION)
    Object.assign(figures, await time(types, DURATION))
  }
  return { ...figures, heap }
}
