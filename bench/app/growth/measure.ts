// Whether an app holds on to its past: its heap before and after many edits.
import { liveBytes } from '../../timing.ts'
import { createScript } from '../script.ts'
import type { CreateApp, Edit } from '../subject.ts'

const WARM_UP = 40_000
const EDITS = 100_000
/** A WeakMap keeps the room that it needed between two full collections, so those are spaced evenly. */
const EDITS_PER_COLLECTION = 5000
const TYPES: Edit['type'][] = ['toggle', 'add', 'move', 'remove']

export async function measure(create: CreateApp, size: number): Promise<Record<string, number>> {
  const script = createScript(size)
  const bytesBefore = liveBytes()
  const app = await create(script.todos())

  function heapAfter(edits: number): number {
    for (let done = 0; done < edits; done += TYPES.length) {
      if (done % EDITS_PER_COLLECTION === 0) liveBytes()
      for (const type of TYPES) {
        app.edit(script.next(type))
        app.summarize()
      }
    }
    const bytes = liveBytes() - bytesBefore
    script.verify(app.summarize())
    return bytes / size
  }
  // The warm-up lets compiled code reach its size.
  return { heap: heapAfter(WARM_UP), heapAfterEdits: heapAfter(EDITS) }
}
