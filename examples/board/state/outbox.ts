import type { Cases } from 'everycase'
import * as v from 'valibot'
import { EditSchema, type Edit } from '../contract.ts'

export const OutboxSchema = v.object({
  /** Oldest first. An edit never changes, since the server may have it already. */
  edits: v.array(EditSchema),
  /** The server's cards hold all the edits that have left the outbox, from this revision on. */
  revision: v.number(),
  /** They wait here to be read, since the tab that sent an edit may not be the one in use. */
  refusals: v.array(v.object({ edit: EditSchema, reason: v.string() })),
})

export type Outbox = v.InferOutput<typeof OutboxSchema>

export type OutboxAction =
  | { type: 'queued'; edits: readonly Edit[] }
  | { type: 'answered'; editIds: readonly string[]; revision: number }
  | { type: 'refused'; refusals: Outbox['refusals'] }
  | { type: 'dismiss_refusals' }

export const outboxCases: Cases<Outbox, OutboxAction> = {
  queued: (outbox, { edits }): Outbox => ({ ...outbox, edits: [...outbox.edits, ...edits] }),

  answered: (outbox, { editIds, revision }): Outbox => {
    const answered = new Set(editIds)
    return {
      ...outbox,
      edits: outbox.edits.filter(({ id }) => !answered.has(id)),
      revision: Math.max(outbox.revision, revision),
    }
  },

  refused: (outbox, { refusals }): Outbox => {
    // If two tabs sent an edit, only the first finds it waiting.
    const waiting = new Set(outbox.edits.map(({ id }) => id))
    const fresh = refusals.filter(({ edit }) => waiting.has(edit.id))
    return { ...outbox, refusals: [...outbox.refusals, ...fresh] }
  },

  dismiss_refusals: (outbox): Outbox => ({ ...outbox, refusals: [] }),
}
