import type { Store } from 'everycase'
import { changedItems } from 'everycase/collection'
import { isSameCard } from '../change.ts'
import type { Edit } from '../contract.ts'
import { randomId } from '../randomId.ts'
import { isFromServer, type Action, type State } from '../state/index.ts'

/** Puts whatever the user does to the cards in the outbox. An undo is an edit like any other. */
export function queueEdits(store: Store<State, Action>): void {
  function queue(state: State, previous: State): void {
    const edits = changedItems(previous.cards, state.cards).flatMap(({ before, after }): Edit[] => {
      const card = before ?? after
      if (!card || isSameCard(before, after)) return []
      return [
        { id: randomId(), cardId: card.id, ...(before && { before }), ...(after && { after }) },
      ]
    })
    if (edits.length > 0) store.dispatch({ type: 'queued', edits })
  }

  store.onAction((action, state, previous) => {
    if (!isFromServer(action)) queue(state, previous)
  })
  store.onReplace((state, previous, source) => {
    if (source === 'undo') queue(state, previous)
  })
}
