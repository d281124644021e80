import { trialSuite, type Plan } from '../plan.ts'

export const plan: Plan = {
  suites: [trialSuite('together', ['everycase', 'zustand'], 'zustand', 10_000)],
  targets: [],
}
