import type { Card, Edit } from '../../../examples/board/contract.ts'

export function cardOf(id: string, fields: Partial<Card> = {}): Card {
  return { id, title: `Card ${id}`, label: 'bug', points: 1, column: 'backlog', rank: 0, ...fields }
}

export function editOf(id: string, before: Card, fields: Partial<Card>): Edit {
  return { id, cardId: before.id, before, after: { ...before, ...fields } }
}
