import { flushSync } from 'react-dom'
import { createRoot, type Root } from 'react-dom/client'
import { check, liveBytes, median, millisecondsOf, millisecondsPerCall } from '../timing.ts'
import { createPage, idle, range, STRIDE } from './page.tsx'
import type { Item, RowsSubject } from './subject.ts'

export async function measure(
  create: (items: Item[]) => RowsSubject,
  size: number,
): Promise<Record<string, number>> {
  const container = document.body.appendChild(document.createElement('div'))
  // Hidden, so that a browser spends no time on layout, which is the same for every library.
  container.hidden = true
  const newSubject = (): RowsSubject => create(range(size).map((id) => ({ id, count: 0 })))

  async function mount(subject: RowsSubject): Promise<Root> {
    const root = createRoot(container)
    flushSync(() => root.render(createPage(subject, size)))
    await idle()
    return root
  }

  async function timeMountAndUnmount(): Promise<[mount: number, unmount: number]> {
    const subject = newSubject()
    let root: Root
    liveBytes()
    return [
      await millisecondsOf(async () => (root = await mount(subject))),
      await millisecondsOf(() => root.unmount()),
    ]
  }

  const subject = newSubject()
  const bytesBefore = liveBytes()
  const root = await mount(subject)
  const heap = (liveBytes() - bytesBefore) / size

  const counts = range(size).fill(0)
  let id = 0
  const update = millisecondsPerCall(() => {
    id = (id + STRIDE) % size
    counts[id] = (counts[id] ?? 0) + 1
    flushSync(() => subject.bump(id))
  })
  let ticks = 0
  const otherField = millisecondsPerCall(() => {
    ticks++
    flushSync(subject.tick)
  }, 250)

  // Read at once, so that a library cannot leave its rendering for later.
  const shown = Array.from(container.querySelectorAll('li'), (row) => row.textContent)
  check(shown.join() === counts.join(), 'the rows do not show their counts')
  check(subject.getTicks() === ticks, 'the other field missed an update')
  root.unmount()

  const cycles: [number, number][] = []
  while (cycles.length < Math.min(9, 50_000 / size)) cycles.push(await timeMountAndUnmount())
  return {
    update,
    otherField,
    mount: median(cycles.map(([time]) => time)),
    unmount: median(cycles.map(([, time]) => time)),
    heap,
  }
}
