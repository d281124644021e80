import { getItem, removeItems, setItems } from 'everycase/collection'
import { applyChange, conflicts } from '../change.ts'
import type { Card, Change } from '../contract.ts'
import type { Cards } from './cards.ts'

export function applyChanges(cards: Cards, changes: readonly Change[]): Cards {
  return updateEach(cards, changes, applyChange)
}

/** Takes the changes back, newest first, from those cards that show them. */
export function revertChanges(cards: Cards, changes: readonly Change[]): Cards {
  return updateEach(cards, changes.toReversed(), (card, { cardId, before, after }) => {
    const inverse = { cardId, before: after, after: before }
    return conflicts(card, inverse) ? card : applyChange(card, inverse)
  })
}

/** Gathers the results first, so that a thousand changes copy the collection as little as one. */
function updateEach(
  cards: Cards,
  changes: readonly Change[],
  update: (card: Card | undefined, change: Change) => Card | undefined,
): Cards {
  const results = new Map<string, Card | undefined>()
  for (const change of changes) {
    const id = change.cardId
    results.set(id, update(results.has(id) ? results.get(id) : getItem(cards, id), change))
  }
  const kept = [...results.values()].filter((card) => card !== undefined)
  const removedIds = [...results.keys()].filter((id) => !results.get(id))
  return removeItems(setItems(cards, kept), removedIds)
}
