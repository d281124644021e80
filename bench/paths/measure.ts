import { check, liveBytes, median, millisecondsOf } from '../timing.ts'

export interface Paths {
  /** Listens to a path of its own for each id, and returns a function that stops. */
  listen: (id: number, listener: () => void) => () => void
  changeRow: (id: number) => void
}

export async function measure(create: () => Paths, size: number): Promise<Record<string, number>> {
  const { listen, changeRow } = create()
  let heard = 0
  const listener = (): number => heard++
  // One stays, so that the tree of paths lives on, and anything left in it would be counted.
  listen(-1, listener)

  /** Adds `size` paths and removes them. Of its two changes, only the first may be heard. */
  function comeAndGo(firstId: number): void {
    const stops = Array.from({ length: size }, (_, offset) => listen(firstId + offset, listener))
    changeRow(firstId)
    for (const stop of stops) stop()
    changeRow(firstId + 1)
  }

  const bytesBefore = liveBytes()
  comeAndGo(0)
  const leftBehind = (liveBytes() - bytesBefore) / size

  const times: number[] = []
  while (times.length < 5)
    times.push(await millisecondsOf(() => comeAndGo((times.length + 1) * size)))
  changeRow(-1)
  // Once for each timed call, once for the first call, and once for the path that stayed.
  check(heard === times.length + 2, 'a path was told too much or too little')
  return { comeAndGo: median(times), leftBehind }
}
