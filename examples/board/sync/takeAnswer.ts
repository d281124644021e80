import { batch, type Store } from 'everycase'
import type { Answer, Edit } from '../contract.ts'
import type { Action, State } from '../state/index.ts'

/** Notes the edits that the server refused, and takes all that were sent out of the outbox. */
export function takeAnswer(
  store: Store<State, Action>,
  sent: readonly Edit[],
  answer: Answer,
): void {
  const reasons = new Map(answer.refusals.map(({ editId, reason }) => [editId, reason]))
  const refusals = sent.flatMap((edit) => {
    const reason = reasons.get(edit.id)
    return reason === undefined ? [] : [{ edit, reason }]
  })
  // Between the two, a refused edit is still in the outbox, and `correctCards` would show it again.
  batch(() => {
    if (refusals.length > 0) store.dispatch({ type: 'refused', refusals })
    store.dispatch({
      type: 'answered',
      editIds: sent.map(({ id }) => id),
      revision: answer.revision,
    })
  })
}
