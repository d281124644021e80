import { check, millisecondsPerCall } from '../timing.ts'

export interface Counter {
  increment: () => void
  getCount: () => number
}

export function measure(create: (listener: () => void) => Counter): Record<string, number> {
  let sent = 0
  let heard = 0
  const { increment, getCount } = create(() => heard++)
  const dispatch = millisecondsPerCall(() => {
    sent++
    increment()
  })
  check(getCount() === sent && heard === sent, 'the counter or its subscriber missed an update')
  return { dispatch }
}
