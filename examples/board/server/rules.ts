import { applyChange, conflicts } from '../change.ts'
import { MAX_TITLE_LENGTH, type Card, type Change } from '../contract.ts'

export function findBrokenRule({ title, points, column }: Card): string | undefined {
  if (!title.trim() || title.length > MAX_TITLE_LENGTH) {
    return `A title needs 1 to ${MAX_TITLE_LENGTH} characters.`
  }
  if (points === 0 && column !== 'backlog') return 'A card outside the backlog needs an estimate.'
  return undefined
}

/** Whether the changes, taken in order, come to a card that keeps the rules, or delete it. */
export function isMendedBy(changes: Iterable<Change>, broken: Card): boolean {
  let card = broken
  for (const change of changes) {
    if (change.cardId !== card.id || conflicts(card, change)) continue
    const next = applyChange(card, change)
    if (!next || !findBrokenRule(next)) return true
    card = next
  }
  return false
}
