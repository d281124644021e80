import type { Store } from 'everycase'
import { changedItems, getItem } from 'everycase/collection'
import { isSameCard } from '../change.ts'
import type { Change } from '../contract.ts'
import { applyChanges } from '../state/applyChanges.ts'
import type { Cards } from '../state/cards.ts'
import type { Action, State } from '../state/index.ts'

/**
 * Keeps one rule: the cards on screen are the server's, with the outbox on top.
 *
 * A push, a new connection and another tab's edit all reach the screen this way, as the fields
 * that differ. The echo of the user's own edit differs in none, so it cannot spoil an undo.
 */
export function correctCards(store: Store<State, Action>): void {
  let checked = store.getState()
  let lastExpected = checked.cards

  store.subscribe(() => {
    const state = store.getState()
    const { cards, server, outbox } = state
    if (server === checked.server && outbox === checked.outbox) return
    // An answer can overtake its push. Until that arrives, the edit is in neither place.
    if (server.revision < outbox.revision) return

    const expected = applyChanges(server.cards, outbox.edits)
    const ids = new Set([
      ...changedIds(lastExpected, expected),
      ...changedIds(checked.cards, cards),
    ])
    checked = state
    lastExpected = expected

    const changes = [...ids]
      .map((id): Change => ({
        cardId: id,
        before: getItem(cards, id),
        after: getItem(expected, id),
      }))
      .filter(({ before, after }) => !isSameCard(before, after))
    if (changes.length > 0) store.dispatch({ type: 'corrected', changes })
  })
}

function changedIds(from: Cards, to: Cards): string[] {
  return changedItems(from, to).flatMap(({ before, after }) => (before ?? after)?.id ?? [])
}
