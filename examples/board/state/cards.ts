import type { Cases } from 'everycase'
import { getItem, removeItems, setItem, updateItem, type Collection } from 'everycase/collection'
import { isSameCard } from '../change.ts'
import type { Card, Change, Draft } from '../contract.ts'
import { applyChanges, revertChanges } from './applyChanges.ts'
import { placeCard, type Place } from './placeCard.ts'

export type Cards = Collection<Card>

export type CardAction =
  | { type: 'add'; id: string; draft: Draft }
  | { type: 'edit'; id: string; fields: Partial<Draft> }
  | { type: 'move'; id: string; place: Place }
  | { type: 'delete'; ids: readonly string[] }
  | { type: 'corrected'; changes: readonly Change[] }
  /** `since` has the refused changes, and those that were made to their cards afterwards. */
  | { type: 'put_back'; refused: readonly Change[]; since: readonly Change[] }

export const cardCases: Cases<Cards, CardAction> = {
  add: (cards, { id, draft }): Cards =>
    placeCard(setItem(cards, { id, ...draft, rank: 0 }), id, { column: draft.column, edge: 'top' }),

  edit: (cards, { id, fields }): Cards => {
    const card = getItem(cards, id)
    if (!card || isSameCard(card, { ...card, ...fields })) return cards
    const { column = card.column } = fields
    const moved = column === card.column ? cards : placeCard(cards, id, { column, edge: 'top' })
    return updateItem(moved, id, (old): Card => ({ ...old, ...fields }))
  },

  move: (cards, { id, place }): Cards => placeCard(cards, id, place),
  delete: (cards, { ids }): Cards => removeItems(cards, ids),

  // Undo runs these two on each state that it remembers, so they touch no more than they must.
  corrected: (cards, { changes }): Cards => applyChanges(cards, changes),
  put_back: (cards, { refused, since }): Cards => {
    const shown = since.filter(({ cardId, after }) => isSameCard(getItem(cards, cardId), after))
    const cardIds = new Set(shown.map(({ cardId }) => cardId))
    return revertChanges(
      cards,
      refused.filter(({ cardId }) => cardIds.has(cardId)),
    )
  },
}
