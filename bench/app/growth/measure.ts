// Whether an app holds on to its past: its heap before and after many edits.
import { collectGarbage, liveBytes } from '../../timing.ts'
import { createScript } from '../script.ts'
import type { CreateApp, Edit } from '../subject.ts'

const WARM_UP_EDITS = 40_000
const EDITS = 100_000
/**
 * A WeakMap grows with the garbage that piles up in it, and keeps that room. Collecting at even
 * intervals stops this from looking like a leak.
 */
const EDITS_BETWEEN_GCS = 5000
const TYPES: Edit['type'][] = ['toggle', 'add', 'move', 'remove']

export async function measure(create: CreateApp, size: number): Promise<Record<string, number>> {
  const script = createScript(size)
  const bytesBefore = liveBytes()
  const app = await create(script.todos())

  /** Makes that many more edits, and returns the bytes that the app then holds for each todo. */
  function heapAfter(edits: number): number {
    for (let done = 0; done < edits; done += TYPES.length) {
      if (done % EDITS_BETWEEN_GCS === 0) collectGarbage()
      for (const type of TYPES) {
        app.edit(script.next(type))
        app.summarize()
      }
    }
    const bytes = liveBytes() - bytesBefore
    script.verify(app.summarize())
    return bytes / size
  }
  // Compiled code is on the heap too, so the first figure waits until that has stopped growing.
  return { heap: heapAfter(WARM_UP_EDITS), heapAfterEdits: heapAfter(EDITS) }
}
