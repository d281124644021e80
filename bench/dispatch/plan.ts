import { beside, trialSuite, type Plan } from '../plan.ts'

const peers = ['redux', 'zustand', 'xstate-store', 'jotai']

export const plan: Plan = {
  suites: [trialSuite('dispatch', ['everycase', ...peers], 'redux')],
  targets: peers.map((peer) => beside('dispatch', 'dispatch', 'everycase', peer, 1)),
}
