import { beside, growth, LINEAR, trialSuite, type Plan } from '../plan.ts'

export const plan: Plan = {
  suites: [10_000, 100_000].map((size) =>
    trialSuite('saving', ['everycase', 'zustand'], 'zustand', size),
  ),
  targets: [
    beside('saving-10000', 'save', 'everycase', 'zustand', 1.5),
    ...['save', 'load'].map((figure) =>
      growth('saving-10000', 'saving-100000', 'everycase', figure, LINEAR),
    ),
  ],
}
