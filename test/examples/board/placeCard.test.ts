import { changedItems, createCollection, getItems } from 'everycase/collection'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { byRank, placeCard } from '../../../examples/board/state/placeCard.ts'
import { cardOf } from './support.ts'

const ids = ['a', 'b', 'c', 'd', 'e']
const spaced = createCollection(ids.map((id, rank) => cardOf(id, { rank })))

const orderOf = (cards, column = 'backlog') =>
  getItems(cards)
    .filter((card) => card.column === column)
    .sort(byRank)
    .map(({ id }) => id)

it('changes only the card that moves', () => {
  const moved = placeCard(spaced, 'e', { column: 'backlog', edge: 'bottom', nextTo: 'a' })
  expect(orderOf(moved)).toEqual(['a', 'e', 'b', 'c', 'd'])
  expect(changedItems(spaced, moved)).toHaveLength(1)
})

it('changes nothing for a card that is there already, or is gone', () => {
  expect(placeCard(spaced, 'b', { column: 'backlog', edge: 'top', nextTo: 'c' })).toBe(spaced)
  expect(placeCard(spaced, 'b', { column: 'backlog', edge: 'top', nextTo: 'b' })).toBe(spaced)
  expect(placeCard(spaced, 'z', { column: 'done', edge: 'top' })).toBe(spaced)
})

it('never runs out of room in one gap', () => {
  let cards = spaced
  for (let count = 0; count < 300; count++) {
    const [, second, third] = orderOf(cards)
    cards = placeCard(cards, third, { column: 'backlog', edge: 'bottom', nextTo: 'a' })
    expect(orderOf(cards)).toEqual(['a', third, second, 'd', 'e'])
  }
})

it('orders as splicing a list does, also among equal ranks', () => {
  const move = fc.record({
    id: fc.constantFrom(...ids),
    column: fc.constantFrom('backlog', 'done'),
    edge: fc.constantFrom('top', 'bottom'),
    nextTo: fc.constantFrom(undefined, ...ids),
  })
  fc.assert(
    fc.property(fc.array(move), (moves) => {
      let cards = createCollection(ids.map((id) => cardOf(id)))
      const lists = { backlog: [...ids], done: [] }
      for (const { id, ...place } of moves.filter(({ id, nextTo }) => id !== nextTo)) {
        cards = placeCard(cards, id, place)
        for (const column in lists) lists[column] = lists[column].filter((other) => other !== id)
        const list = lists[place.column]
        const anchor = list.indexOf(place.nextTo)
        const [top, bottom] = anchor < 0 ? [0, list.length] : [anchor, anchor + 1]
        list.splice(place.edge === 'top' ? top : bottom, 0, id)
        expect({ backlog: orderOf(cards), done: orderOf(cards, 'done') }).toEqual(lists)
      }
    }),
  )
})
