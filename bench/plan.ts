// What a folder of the benchmark declares: the suites to run, and the targets to hold them to.
import { runTrial, type Figures, type Host } from './trial.ts'

export interface Plan {
  suites: Suite[]
  targets: Target[]
}

/** One job at one size, which each of its libraries does in turn. */
export interface Suite {
  name: string
  libraries: string[]
  /** The library that the others are compared with. */
  baseline: string
  run: (library: string) => Figures | Promise<Figures>
}

/** Names one result: the median of a figure over all rounds. */
export type Reference = [suite: string, library: string, figure: string]

/** It is met if `measured` divided by `against` is no more than `atMost`. */
export interface Target {
  measured: Reference
  against: Reference
  atMost: number
}

/**
 * The most that a linear cost may grow at ten times the size. Exactly linear would be 10 and
 * quadratic 100, so this leaves room for cache misses and still tells them apart.
 */
export const LINEAR = 15
/** The most that a cost may grow if it should not depend on the size. */
export const FLAT = 2

/**
 * A suite that calls `measure` from `<folder>/measure.ts` with the default export of
 * `<folder>/<library>.ts` and with `size`. Its name is like `saving-10000` or `rows-1000-jsdom`.
 */
export function trialSuite(
  folder: string,
  libraries: string[],
  baseline: string,
  size = 0,
  host: Host = 'node',
): Suite {
  return {
    name: [folder, size, host === 'node' ? '' : host].filter(Boolean).join('-'),
    libraries,
    baseline,
    run: (library) => runTrial(folder, library, host, size),
  }
}

/** A target: `library` takes at most `atMost` times what `peer` takes in the same suite. */
export function beside(
  suite: string,
  figure: string,
  library: string,
  peer: string,
  atMost: number,
): Target {
  return { measured: [suite, library, figure], against: [suite, peer, figure], atMost }
}

/** A target: `library` takes at most `atMost` times as much in the large suite as in the small. */
export function growth(
  smallSuite: string,
  largeSuite: string,
  library: string,
  figure: string,
  atMost: number,
): Target {
  return { measured: [largeSuite, library, figure], against: [smallSuite, library, figure], atMost }
}
