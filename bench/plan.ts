// What a folder of the benchmark declares: the suites to run, and the targets to hold them to.
import { runTrial, type Figures, type Host } from './trial.ts'

export interface Plan {
  suites: Suite[]
  targets: Target[]
}

export interface Suite {
  name: string
  libraries: string[]
  /** The library that the others are compared with. */
  baseline: string
  run: (library: string) => Figures | Promise<Figures>
}

/** A median, by suite, library and figure. */
export type Reference = [suite: string, library: string, figure: string]

export interface Target {
  measured: Reference
  against: Reference
  atMost: number
}

/** Over ten times the work, linear is 10 and quadratic 100. The rest is room for cache misses. */
export const LINEAR = 15
export const FLAT = 2

/** A suite that gives `<folder>/<library>.ts` to `<folder>/measure.ts`, for each library. */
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

export function beside(
  suite: string,
  figure: string,
  library: string,
  peer: string,
  atMost: number,
): Target {
  return { measured: [suite, library, figure], against: [suite, peer, figure], atMost }
}

export function growth(
  small: string,
  large: string,
  library: string,
  figure: string,
  atMost: number,
): Target {
  return { measured: [large, library, figure], against: [small, library, figure], atMost }
}
