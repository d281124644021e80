import { getItem, selectIds, setItem, setItems } from 'everycase/collection'
import type { Card, Column } from '../contract.ts'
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

function viewOf(column: Column): (cards: Cards) => readonly string[] {
  return selectIds<Card>({ where: (card) => card.column === column, compare: byRank })
}

/** All of a column's cards, whatever the filters hide. */
const idsIn = {
  backlog: viewOf('backlog'),
  ready: viewOf('ready'),
  doing: viewOf('doing'),
  done: viewOf('done'),
}

/** Gives a card a rank between those of its new neighbours. */
export function placeCard(cards: Cards, id: string, place: Place): Cards {
  const card = getItem(cards, id)
  if (!card || place.nextTo === id) return cards

  const ids = idsIn[place.column](cards)
  const others = ids.filter((other) => other !== id)
  const index = findIndex(others, place)
  if (ids[index] === id) return cards

  function cardAt(position: number): Card | undefined {
    const other = others[position]
    return other === undefined ? undefined : getItem(cards, other)
  }

  const placed: Card = { ...card, column: place.column }
  const above = cardAt(index - 1)
  let below = cardAt(index)
  // The top of a column has all the room it needs.
  if (!above) return setItem(cards, { ...placed, rank: (below?.rank ?? 0) - 1 })

  // Once a gap is used up, the cards below it move along too, as far as it takes to find room.
  const moved = [placed]
  while (below && below.rank - above.rank < MIN_GAP * (moved.length + 1)) {
    moved.push(below)
    below = cardAt(index + moved.length - 1)
  }
  const step = below ? (below.rank - above.rank) / (moved.length + 1) : 1
  return setItems(
    cards,
    moved.map((each, position): Card => ({ ...each, rank: above.rank + step * (position + 1) })),
  )
}

function findIndex(ids: readonly string[], { edge, nextTo }: Place): number {
  const anchor = ids.findIndex((id) => id === nextTo)
  if (anchor < 0) return edge === 'top' ? 0 : ids.length
  return edge === 'top' ? anchor : anchor + 1
}
