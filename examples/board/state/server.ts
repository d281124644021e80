import type { Cases } from 'everycase'
import { createCollection } from 'everycase/collection'
import type { ServerEvent } from '../contract.ts'
import { applyChanges } from './applyChanges.ts'
import type { Cards } from './cards.ts'

export interface Server {
  cards: Cards
  /** It is 0 until the board has loaded. */
  revision: number
}

export type ServerAction = ServerEvent

export const serverCases: Cases<Server, ServerAction> = {
  loaded: (_, { cards, revision }): Server => ({ cards: createCollection(cards), revision }),
  pushed: ({ cards }, { changes, revision }): Server => ({
    cards: applyChanges(cards, changes),
    revision,
  }),
}
