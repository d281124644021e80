import { combineCases, type Cases } from 'everycase'
import { createCollection } from 'everycase/collection'
import { cardCases, type CardAction, type Cards } from './cards.ts'
import { connectionCases, type Connection, type ConnectionAction } from './connection.ts'
import { filterCases, noFilters, type FilterAction, type Filters } from './filters.ts'
import { outboxCases, type Outbox, type OutboxAction } from './outbox.ts'
import { serverCases, type Server, type ServerAction } from './server.ts'
import { uiCases, type Ui, type UiAction } from './ui.ts'

export interface State {
  /** What the user sees and edits: the server's cards, with the outbox on top. Undo follows it. */
  cards: Cards
  /** What the server last said. */
  server: Server
  /** Edits that the server has not answered. It is stored, and shared by the browser's tabs. */
  outbox: Outbox
  connection: Connection
  filters: Filters
  ui: Ui
}

export type Action =
  CardAction | ServerAction | OutboxAction | ConnectionAction | FilterAction | UiAction

export const cases: Cases<State, Action> = combineCases({
  cards: cardCases,
  server: serverCases,
  outbox: outboxCases,
  connection: connectionCases,
  filters: filterCases,
  ui: uiCases,
})

export const initialState: State = {
  cards: createCollection(),
  server: { cards: createCollection(), revision: 0 },
  outbox: { edits: [], revision: 0, refusals: [] },
  connection: { status: 'connecting', failure: null },
  filters: noFilters,
  ui: { selectedIds: new Set(), currentId: null, editor: null },
}

/** These change the cards, but not by the user's hand: they are neither saved nor undone. */
export function isFromServer(action: Action): boolean {
  return action.type === 'corrected' || action.type === 'put_back'
}
