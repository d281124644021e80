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

/** The mean of calls over `duration` milliseconds, after a warm-up that is just as long. */
export function millisecondsPerCall(work: () => void, duration = 500): number {
  function repeat(): number {
    const start = performance.now()
    let calls = 0
    // The clock is read between batches, which grow so that reading it costs next to nothing.
    for (let batch = 1; performance.now() - start < duration; batch = Math.ceil(batch * 1.2)) {
      for (let call = 0; call < batch; call++) work()
      calls += batch
    }
    return (performance.now() - start) / calls
  }
  repeat()
  return repeat()
}

/** Call it before timing, so that the work does not pay for garbage that was there before. */
export function collectGarbage(): void {
  // Twice, since one collection can leave garbage that only the next one frees.
  globalThis.gc?.()
  globalThis.gc?.()
}

/** The size of the heap without its garbage, in Node or in Chromium. */
export function liveBytes(): number {
  collectGarbage()
  return globalThis.process?.memoryUsage().heapUsed ?? Object(performance).memory.usedJSHeapSize
}

/** Ends the benchmark if a library got the work wrong, since its time would then mean nothing. */
export function check(isRight: boolean, what: string): void {
  if (!isRight) throw new Error(`The benchmark found a wrong result: ${what}`)
}
