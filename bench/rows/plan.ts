import { beside, FLAT, growth, LINEAR, trialSuite, type Plan, type Target } from '../plan.ts'

const libraries = [
  'useState',
  'everycase-itemAt',
  'everycase-at',
  'everycase-selector',
  'jotai',
  'zustand',
  'react-redux',
  'xstate-store',
]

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

export const plan: Plan = {
  suites: [
    ...[1000, 10_000, 100_000].map((size) =>
      trialSuite('rows', libraries, 'zustand', size, 'jsdom'),
    ),
    trialSuite('rows', libraries, 'zustand', 10_000, 'chromium'),
  ],
  targets: [
    ...rowTargets('rows-10000-jsdom', 1.1),
    ...rowTargets('rows-10000-chromium', 1),
    ...onPaths.flatMap((library) => [
      growth('rows-1000-jsdom', 'rows-100000-jsdom', library, 'otherField', FLAT),
      ...['mount', 'unmount'].map((figure) =>
        growth('rows-10000-jsdom', 'rows-100000-jsdom', library, figure, LINEAR),
      ),
    ]),
  ],
}
