import type { Cases } from 'everycase'
import type { ServerEvent } from '../contract.ts'

export interface Connection {
  status: 'connecting' | 'live' | 'lost'
  /** The last save that failed. It matters for as long as that edit is in the outbox. */
  failure: { editId: string; reason: string } | null
}

export type ConnectionAction =
  | Extract<ServerEvent, { type: 'loaded' }>
  | { type: 'disconnected' }
  | { type: 'save_failed'; editId: string; reason: string }
  | { type: 'retry' }

export const connectionCases: Cases<Connection, ConnectionAction> = {
  loaded: (connection): Connection => ({ ...connection, status: 'live' }),
  disconnected: (connection): Connection => ({ ...connection, status: 'lost' }),
  save_failed: (connection, { editId, reason }): Connection => ({
    ...connection,
    failure: { editId, reason },
  }),
  // Only an effect follows it.
  retry: (connection): Connection => connection,
}
