import { beside, trialSuite, type Plan, type Target } from '../plan.ts'

const peers = ['tanstack-db', 'zustand', 'redux-toolkit']
const withViews = ['everycase-views', 'everycase-unlimited']

/** One target for each peer. Meeting them all means meeting it against the quickest. */
function besidePeers(suite: string, figure: string, library: string, atMost: number): Target[] {
  return peers.map((peer) => beside(suite, figure, library, peer, atMost))
}

export const plan: Plan = {
  suites: [
    trialSuite(
      'app',
      [...withViews, 'everycase-json', 'everycase-getItems', ...peers],
      'tanstack-db',
      10_000,
    ),
    trialSuite('app', [...withViews, ...peers], 'tanstack-db', 100_000),
    // Few items, so that a small leak stands out.
    { ...trialSuite('app/growth', ['everycase'], 'everycase', 1000), name: 'app-growth' },
  ],
  targets: [
    ...withViews.flatMap((library) => [
      ...besidePeers('app-10000', 'toggle', library, 0.1),
      ...besidePeers('app-100000', 'toggle', library, 0.5),
      ...['add', 'move', 'remove'].flatMap((edit) => besidePeers('app-10000', edit, library, 1)),
    ]),
    beside('app-10000', 'toggle', 'everycase-json', 'everycase-views', 1.5),
    beside('app-10000', 'toggle', 'everycase-getItems', 'zustand', 1.25),
    {
      measured: ['app-growth', 'everycase', 'heapAfterEdits'],
      against: ['app-growth', 'everycase', 'heap'],
      // This allows about 3 bytes for each edit. A hash table that happens to grow stays under
      // that, and a leak of even one pointer for each edit does not.
      atMost: 1.25,
    },
  ],
}
