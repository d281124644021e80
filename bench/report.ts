import type { Reference, Target } from './plan.ts'
import { median } from './timing.ts'
import type { Figures } from './trial.ts'

/** The figures of each round, by suite and library. Times are in milliseconds. */
export type Results = Record<string, Record<string, Figures[]>>

const figuresInBytes = ['heap', 'heapAfterEdits', 'leftBehind']

const round = (value: number): string =>
  Number(value.toPrecision(3)).toLocaleString('en', { maximumSignificantDigits: 3 })

export function formatTime(milliseconds: number): string {
  if (milliseconds < 0.001) return `${round(milliseconds * 1e6)} ns`
  return milliseconds < 1 ? `${round(milliseconds * 1000)} µs` : `${round(milliseconds)} ms`
}

function samplesOf(results: Results, [suite, library, figure]: Reference): number[] {
  return results[suite]?.[library]?.map((figures) => figures[figure] ?? NaN) ?? []
}

export const medianOf = (results: Results, reference: Reference): number =>
  median(samplesOf(results, reference))

export function printSuite(results: Results, suite: string, baseline: string): void {
  function describe(library: string, figure: string): string {
    const samples = samplesOf(results, [suite, library, figure])
    const value = median(samples)
    const spread = (Math.max(...samples) - Math.min(...samples)) / 2 / Math.abs(value)
    const ratio = value / medianOf(results, [suite, baseline, figure])
    const shown = figuresInBytes.includes(figure) ? `${round(value)} B` : formatTime(value)
    return `${shown} ±${Math.round(spread * 100)}% (${round(ratio)}×)`
  }

  const rows = Object.entries(results[suite] ?? {}).map(([library, [figures = {}]]) => [
    library,
    Object.fromEntries(Object.keys(figures).map((figure) => [figure, describe(library, figure)])),
  ])
  console.log(`\n${suite}: median ± half the range (ratio to ${baseline})`)
  console.table(Object.fromEntries(rows))
}

export function printTargets(results: Results, targets: Target[]): void {
  console.log('\nTargets')
  for (const { measured, against, atMost } of targets) {
    const ratio = medianOf(results, measured) / medianOf(results, against)
    // One of its suites did not run.
    if (Number.isNaN(ratio)) continue
    const other = against.filter((part) => !measured.includes(part))
    const verdict = ratio <= atMost ? 'met   ' : 'MISSED'
    console.log(
      `${verdict} ${measured.join(' ')}: ${round(ratio)}× ${other}, at most ${round(atMost)}×`,
    )
  }
}
