/** A median, by suite, library and figure. */
export type Reference = [suite: string, library: string, figure: string]

export interface Target {
  measured: Reference
  against: Reference
  atMost: number
}

function beside(
  suite: string,
  figure: string,
  library: string,
  peer: string,
  atMost: number,
): Target {
  return { measured: [suite, library, figure], against: [suite, peer, figure], atMost }
}

function growth(
  small: string,
  large: string,
  library: string,
  figure: string,
  atMost: number,
): Target {
  return { measured: [large, library, figure], against: [small, library, figure], atMost }
}

// Over ten times the work, linear is 10 and quadratic 100. The rest is room for cache misses.
const LINEAR = 15
const FLAT = 2

const onPaths = ['everycase-itemAt', 'everycase-at']

/** `levelWithJotai` is the ratio allowed where the two are close: updating and unmounting. */
function rowTargets(suite: string, levelWithJotai: number): Target[] {
  return [
    beside(suite, 'update', 'everycase-itemAt', 'jotai', levelWithJotai),
    beside(suite, 'update', 'everycase-at', 'zustand', 1 / 3),
    beside(suite, 'update', 'everycase-selector', 'zustand', 1.25),
    ...onPaths.flatMap((library) => [
      beside(suite, 'otherField', library, 'zustand', 1 / 100),
      beside(suite, 'mount', library, 'jotai', 1),
      beside(suite, 'unmount', library, 'jotai', levelWithJotai),
      beside(suite, 'heap', library, 'jotai', 1),
    ]),
  ]
}

export const targets: Target[] = [
  ...rowTargets('rows-10000-jsdom', 1.1),
  ...rowTargets('rows-10000-chromium', 1),
  ...onPaths.flatMap((library) => [
    growth('rows-1000-jsdom', 'rows-100000-jsdom', library, 'otherField', FLAT),
    ...['mount', 'unmount'].map((figure) =>
      growth('rows-10000-jsdom', 'rows-100000-jsdom', library, figure, LINEAR),
    ),
  ]),
  ...['redux', 'zustand', 'xstate-store', 'jotai'].map((peer) =>
    beside('dispatch', 'dispatch', 'everycase', peer, 1),
  ),
  ...['redux-toolkit', 'xstate-store-send'].map((peer) =>
    beside('types-500', 'check', 'everycase', peer, 1 / 2),
  ),
  beside('types-500', 'check', 'everycase', 'xstate-store-trigger', 0.7),
  ...['save', 'load'].map((figure) =>
    growth('saving-10000', 'saving-100000', 'everycase', figure, LINEAR),
  ),
  growth('paths-10000', 'paths-100000', 'everycase', 'comeAndGo', LINEAR),
]
