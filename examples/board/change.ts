// What a change does to a card. The page and the server both go by this file.
import type { Card, Change } from './contract.ts'

const FIELDS = ['title', 'label', 'points', 'column', 'rank'] as const satisfies (keyof Card)[]

export function isSameCard(a: Card | undefined, b: Card | undefined): boolean {
  return FIELDS.every((field) => a?.[field] === b?.[field])
}

/** Sets only the fields that the change changes, so two people can edit one card. */
export function applyChange(card: Card | undefined, { before, after }: Change): Card | undefined {
  if (!before || !after) return after
  if (!card) return undefined
  const changed = FIELDS.filter((field) => before[field] !== after[field])
  return { ...card, ...Object.fromEntries(changed.map((field) => [field, after[field]])) }
}

/** Whether the change would overwrite something that its author had not seen. */
export function conflicts(card: Card | undefined, { before, after }: Change): boolean {
  if (!card || !before || !after) return !isSameCard(card, before) && !isSameCard(card, after)
  return FIELDS.some(
    (field) =>
      before[field] !== after[field] &&
      card[field] !== before[field] &&
      card[field] !== after[field],
  )
}
