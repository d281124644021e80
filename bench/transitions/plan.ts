import { beside, trialSuite, type Plan } from '../plan.ts'

const libraries = ['everycase', 'react-redux', 'useReducer']
const suite = trialSuite('transitions', libraries, 'react-redux', 10_000, 'chromium')

export const plan: Plan = {
  suites: [suite],
  targets: ['update', 'transition'].map((figure) =>
    beside(suite.name, figure, 'everycase', 'react-redux', 1),
  ),
}
