import type { Store } from 'everycase'
import type { Edit } from '../contract.ts'
import type { Action, State } from '../state/index.ts'

/**
 * Takes a refused edit off the screen, whichever tab sent it. `correctCards` would do that too, but
 * in every state of the undo history, also in those from before the edit. So call this first.
 */
export function putBackRefused(store: Store<State, Action>): void {
  store.subscribe(({ outbox }, { outbox: previous }) => {
    if (outbox.refusals === previous.refusals) return
    const refusedIds = new Set(outbox.refusals.map(({ edit }) => edit.id))
    const isRefused = ({ id }: Edit): boolean => refusedIds.has(id)

    const cardIds = new Set<string>()
    const since = previous.edits.filter((edit) => {
      if (isRefused(edit)) cardIds.add(edit.cardId)
      return cardIds.has(edit.cardId)
    })
    if (since.length > 0)
      store.dispatch({ type: 'put_back', refused: since.filter(isRefused), since })
  })
}
