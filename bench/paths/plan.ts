import { growth, LINEAR, trialSuite, type Plan } from '../plan.ts'

export const plan: Plan = {
  suites: [10_000, 100_000, 200_000].map((size) =>
    trialSuite('paths', ['everycase'], 'everycase', size),
  ),
  targets: [growth('paths-10000', 'paths-100000', 'everycase', 'comeAndGo', LINEAR)],
}
