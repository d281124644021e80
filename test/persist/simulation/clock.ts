import { promisesDone } from '../../support/deferred.ts'

export type Clock = ReturnType<typeof createClock>

/** Whose event it is. A frozen page's events wait, and a closed page's never run. */
export interface Owner {
  frozenUntil: number
  isClosed: boolean
}

const nobody: Owner = { frozenUntil: 0, isClosed: false }

export function createClock() {
  let now = 1_700_000_000_000
  const events = new Set<{ at: number; owner: Owner; run: () => void }>()
  const dueAt = ({ at, owner }) => Math.max(at, owner.frozenUntil)

  async function runUntil(end: number) {
    await promisesDone()
    for (let count = 0; ; count++) {
      if (count > 20_000) throw new Error('the tabs never fall quiet')
      let first
      for (const event of events) if (!first || dueAt(event) < dueAt(first)) first = event
      if (!first || dueAt(first) > end) return
      events.delete(first)
      now = Math.max(now, dueAt(first))
      if (first.owner.isClosed) continue
      first.run()
      await promisesDone()
    }
  }

  return {
    now: () => now,
    after(delay: number, run: () => void, owner = nobody) {
      const event = { at: now + delay, owner, run }
      events.add(event)
      return event
    },
    cancel: (event) => events.delete(event),
    async advance(milliseconds: number) {
      const end = now + milliseconds
      await runUntil(end)
      now = end
    },
    runUntilQuiet: () => runUntil(Infinity),
  }
}
