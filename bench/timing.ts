export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2
}

export async function millisecondsOf(work: () => unknown): Promise<number> {
  const start = performance.now()
  await work()
  return performance.now() - start
}

/** The mean of many calls, after a warm-up that is as long as the measurement. */
export function millisecondsPerCall(work: () => void, duration = 500): number {
  function repeat(): number {
    const start = performance.now()
    let calls = 0
    // Ever longer runs, so that reading the clock costs next to nothing.
    for (let run = 1; performance.now() - start < duration; run = Math.ceil(run * 1.2)) {
      for (let call = 0; call < run; call++) work()
      calls += run
    }
    return (performance.now() - start) / calls
  }
  repeat()
  return repeat()
}

/** The bytes that survive a full collection, in Node or in Chromium. */
export function liveBytes(): number {
  globalThis.gc?.()
  globalThis.gc?.()
  return globalThis.process?.memoryUsage().heapUsed ?? Object(performance).memory.usedJSHeapSize
}

export function check(isRight: boolean, what: string): void {
  if (!isRight) throw new Error(`The benchmark found a wrong result: ${what}`)
}
