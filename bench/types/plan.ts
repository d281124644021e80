import { beside, type Plan } from '../plan.ts'
import { runTypeCheck, typeCheckedLibraries } from './typeCheck.ts'

export const plan: Plan = {
  suites: [
    {
      name: 'types-500',
      libraries: typeCheckedLibraries,
      baseline: 'everycase',
      run: (library) => runTypeCheck(library, 500),
    },
  ],
  targets: [
    ...['redux-toolkit', 'xstate-store-send'].map((peer) =>
      beside('types-500', 'check', 'everycase', peer, 1 / 2),
    ),
    beside('types-500', 'check', 'everycase', 'xstate-store-trigger', 0.7),
  ],
}
