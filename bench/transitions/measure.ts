import { startTransition } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { createPage, idle, range, STRIDE } from '../rows/page.tsx'
import type { Item, RowsSubject } from '../rows/subject.ts'
import { check, liveBytes, millisecondsOf } from '../timing.ts'

export type Subject = Pick<RowsSubject, 'useItem' | 'bump' | 'provide'> & { rendersEveryRow?: true }

const DURATION = 400

/** React's scheduler queues its work in the same way, so that has had its turn by then. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = () => resolve()
    port2.postMessage(null)
  })
}

export async function measure(
  create: (items: Item[]) => Subject,
  size: number,
): Promise<Record<string, number>> {
  const container = document.body.appendChild(document.createElement('div'))
  container.hidden = true
  const { useItem, ...subject } = create(range(size).map((id) => ({ id, count: 0 })))
  let renders = 0
  function useCountedItem(id: number): Item | undefined {
    renders++
    return useItem(id)
  }

  const bytesBefore = liveBytes()
  const mount = await millisecondsOf(async () => {
    const page = createPage({ ...subject, useItem: useCountedItem }, size)
    flushSync(() => createRoot(container).render(page))
    await idle()
  })
  const heap = (liveBytes() - bytesBefore) / size

  const rows = [...container.querySelectorAll('li')]
  const counts = range(size).fill(0)
  let id = 0

  /** Each update waits for a later task, so that what a library leaves for then is counted. */
  async function timeUpdates(run: (work: () => void) => void): Promise<number> {
    const start = performance.now()
    let updates = 0
    for (renders = 0; performance.now() - start < DURATION; updates++) {
      id = (id + STRIDE) % size
      const count = (counts[id] = (counts[id] ?? 0) + 1)
      run(() => subject.bump(id))
      do await nextTask()
      while (rows[id]?.textContent !== String(count))
    }
    const time = (performance.now() - start) / updates
    check(renders === updates * (subject.rendersEveryRow ? size : 1), 'other rows rendered too')
    return time
  }

  // Each runs twice, the first time to warm up.
  await timeUpdates(flushSync)
  const update = await timeUpdates(flushSync)
  await timeUpdates(startTransition)
  const transition = await timeUpdates(startTransition)

  check(rows.map((row) => row.textContent).join() === counts.join(), 'a row shows a wrong count')
  return { update, transition, mount, heap }
}
