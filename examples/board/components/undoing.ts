import { changedItems } from 'everycase/collection'
import { isSameCard } from '../change.ts'
import { history } from '../store.ts'
import { cards } from '../views.ts'
import { announce } from './Announcer.tsx'
import { keepingFocus } from './focus.ts'
import { countOf } from './words.ts'

/** Takes a step of undo or redo, and reveals its card, which may be thousands of rows away. */
export function takeStep(direction: 'undo' | 'redo', reveal: (id: string) => void): void {
  const { canUndo, canRedo } = history.getState()
  if (!(direction === 'undo' ? canUndo : canRedo)) return announce(`Nothing to ${direction}.`)

  const previous = cards.getState()
  keepingFocus(history[direction])
  const changes = changedItems(previous, cards.getState()).filter(
    ({ before, after }) => !isSameCard(before, after),
  )

  const card = changes.length === 1 ? changes[0]?.after : undefined
  if (card) reveal(card.id)
  const what = card?.title ?? countOf(changes.length, 'card')
  announce(`${direction === 'undo' ? 'Undo' : 'Redo'} changed ${what}.`)
}
