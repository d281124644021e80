import { applyChange, conflicts, isSameCard } from '../change.ts'
import {
  MAX_TITLE_LENGTH,
  type Answer,
  type Card,
  type Change,
  type Edit,
  type ServerEvent,
} from '../contract.ts'

export const MAX_CARDS = 20_000
export const MAX_REMEMBERED_EDITS = 100_000

export interface Board {
  /** Applies or refuses each edit, in order. One that it has seen gets the same verdict again. */
  save: (edits: readonly Edit[]) => Answer
  /** Sends the whole board, and then each change, until the returned function is called. */
  follow: (listener: (event: ServerEvent) => void) => () => void
}

type Verdict = { isRefused: false } | { isRefused: true; reason: string }

/** A board in memory, where a real app has its database. */
export function createBoard(initialCards: readonly Card[]): Board {
  const cards = new Map(initialCards.map((card) => [card.id, card]))
  const verdicts = new Map<string, Verdict>()
  const listeners = new Set<(event: ServerEvent) => void>()
  // Browsers store revisions, so those of a restarted server must be higher than the old ones.
  let revision = Date.now()

  function findObjection(edit: Edit): string | undefined {
    const card = cards.get(edit.cardId)
    if (conflicts(card, edit)) return `Someone else ${card ? 'changed' : 'deleted'} it first.`

    const next = applyChange(card, edit)
    if (!next) return undefined
    if (!card && cards.size >= MAX_CARDS) return 'The board is full.'
    if (!next.title.trim() || next.title.length > MAX_TITLE_LENGTH) {
      return `A title needs 1 to ${MAX_TITLE_LENGTH} characters.`
    }
    if (next.points === 0 && next.column !== 'backlog') {
      return 'A card outside the backlog needs an estimate.'
    }
    return undefined
  }

  /** Makes the edit if it may, and adds what that changed to `changes`. */
  function judge(edit: Edit, changes: Change[]): Verdict {
    const reason = findObjection(edit)
    if (reason) return { isRefused: true, reason }

    const { cardId } = edit
    const before = cards.get(cardId)
    const after = applyChange(before, edit)
    if (after) cards.set(cardId, after)
    else cards.delete(cardId)
    if (!isSameCard(before, after)) changes.push({ cardId, before, after })
    return { isRefused: false }
  }

  return {
    save(edits) {
      const changes: Change[] = []
      const refusals: Answer['refusals'] = []
      for (const edit of edits) {
        const verdict = verdicts.get(edit.id) ?? judge(edit, changes)
        verdicts.set(edit.id, verdict)
        if (verdict.isRefused) refusals.push({ editId: edit.id, reason: verdict.reason })
      }
      for (const oldest of verdicts.keys()) {
        if (verdicts.size <= MAX_REMEMBERED_EDITS) break
        verdicts.delete(oldest)
      }
      if (changes.length > 0) {
        revision++
        for (const listener of listeners) listener({ type: 'pushed', revision, changes })
      }
      return { revision, refusals }
    },

    follow(listener) {
      listener({ type: 'loaded', revision, cards: [...cards.values()] })
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
  }
}
