import { growth, LINEAR, trialSuite, type Plan } from '../plan.ts'

export const plan: Plan = {
  suites: [10_000, 100_000].map((size) => trialSuite('replay', ['everycase'], 'everycase', size)),
  targets: ['actions', 'undoneActions', 'replacements'].map((figure) =>
    growth('replay-10000', 'replay-100000', 'everycase', figure, LINEAR),
  ),
}
