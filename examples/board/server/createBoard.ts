import { applyChange, conflicts, isSameCard } from '../change.ts'
import type { Answer, Card, Change, Edit, ServerEvent } from '../contract.ts'
import { findBrokenRule, isMendedBy } from './rules.ts'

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

  /** `later` are the edits that follow in the same request. */
  function findObjection(edit: Edit, later: Iterable<Edit>): string | undefined {
    const card = cards.get(edit.cardId)
    if (conflicts(card, edit)) return `Someone else ${card ? 'changed' : 'deleted'} it first.`

    const next = applyChange(card, edit)
    if (!next) return undefined
    if (!card && cards.size >= MAX_CARDS) return 'The board is full.'
    const brokenRule = findBrokenRule(next)
    // Offline, nobody is told of a mistake. Whoever mends it before it is sent must not lose work.
    return brokenRule && !isMendedBy(later, next) ? brokenRule : undefined
  }

  /** Makes the edit if it may, and adds what that changed to `changes`. */
  function judge(edit: Edit, later: Iterable<Edit>, changes: Change[]): Verdict {
    const reason = findObjection(edit, later)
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
      const unseen = new Map(
        edits.filter(({ id }) => !verdicts.has(id)).map((edit) => [edit.id, edit]),
      )
      for (const edit of unseen.values()) {
        unseen.delete(edit.id)
        verdicts.set(edit.id, judge(edit, unseen.values(), changes))
      }
      for (const { id } of edits) {
        const verdict = verdicts.get(id)
        if (verdict?.isRefused) refusals.push({ editId: id, reason: verdict.reason })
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
