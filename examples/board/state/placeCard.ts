import { getItem, selectIds, setItems } from 'everycase/collection'
import { COLUMNS, type Card, type Column } from '../contract.ts'
import type { Cards } from './cards.ts'

/** An edge of the card `nextTo`. With no such card in the column, an edge of the column. */
export interface Place {
  column: Column
  edge: 'top' | 'bottom'
  nextTo?: string | undefined
}

/** Well above the rounding of the largest rank. */
const MIN_GAP = 1e-6

/** Two people can pick one rank. The id settles that the same way for everyone. */
export function byRank(a: Card, b: Card): number {
  return a.rank - b.rank || Number(a.id > b.id) - Number(a.id < b.id)
}

const columnViews = new Map(
  COLUMNS.map((column) => [
    column,
    selectIds<Card>({ where: (card) => card.column === column, compare: byRank }),
  ]),
)

/** Gives a card a rank between those of its new neighbours. */
export function placeCard(cards: Cards, id: string, { column, edge, nextTo }: Place): Cards {
  const card = getItem(cards, id)
  if (!card || nextTo === id) return cards

  const ids = columnViews.get(column)?.(cards) ?? []
  const others = ids.filter((other) => other !== id)
  const anchor = others.findIndex((other) => other === nextTo)
  const index = edge === 'top' ? Math.max(anchor, 0) : anchor + 1 || others.length
  if (ids[index] === id) return cards

  const cardAt = (position: number): Card | undefined => getItem(cards, others[position] ?? '')
  const low = cardAt(index - 1)?.rank ?? (cardAt(index)?.rank ?? 0) - 2

  // Once a gap is used up, the cards below it move along too, as far as it takes to find room.
  const moved: Card[] = [{ ...card, column }]
  let below = cardAt(index)
  while (below && below.rank - low < MIN_GAP * (moved.length + 1)) {
    moved.push(below)
    below = cardAt(index + moved.length - 1)
  }
  const step = below ? (below.rank - low) / (moved.length + 1) : 1
  return setItems(
    cards,
    moved.map((each, position): Card => ({ ...each, rank: low + step * (position + 1) })),
  )
}
