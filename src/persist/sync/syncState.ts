// What a tab knows of its storage, and what it does next. All of it is pure.
import { hashText } from '../../common/hashText.js'
import type { Line } from '../format/ledger.js'
import { continuesOurLine, endLine, RACE_TIME, type Standing } from './standing.js'

/** `text` is what the storage last held, as far as we know. `''` is nothing. */
export type Known = { text: string; standing: Standing } & (
  | { kind: 'empty' }
  /** The store holds this text, and our steps since. */
  | { kind: 'loaded' }
  /** It could not be loaded. It may be replaced once it has been copied. */
  | { kind: 'unreadable' }
  /** A later release wrote it, so it is neither loaded nor replaced. */
  | { kind: 'newer' }
  /** It was removed for signing out, and a tab that had not heard of that has put it back. */
  | { kind: 'revived' }
)

export type SyncState =
  | Known
  | { kind: 'unread'; standing: Standing }
  /** A write is under way, or has reported a failure and may have landed all the same. */
  | { kind: 'writing'; text: string; standing: Standing; before: Known }

export type Move = 'write' | 'read again' | 'remove' | 'drop idle steps' | 'wait'

/** The standing without a write that may not have landed. */
export function sureStanding(state: SyncState): Standing {
  return (state.kind === 'writing' ? state.before : state).standing
}

/** Our steps up to this number are surely saved. */
export const savedCount = (state: SyncState): number => sureStanding(state).held

/** How things stand if `text` is no news to us. This also settles whether a write landed. */
export function recognize(state: SyncState, text: string): Known | undefined {
  if (state.kind === 'unread') return undefined
  if (state.kind !== 'writing') return text === state.text ? state : undefined
  if (text === state.text) return { kind: 'loaded', text, standing: state.standing }
  return recognize(state.before, text)
}

/** The standing to hold against a new text. A write that may have landed counts as made. */
export function standingOf(state: SyncState): Standing {
  // If it was the first of its line, any other line may be what was there instead of it.
  const isLineInDoubt = state.kind === 'writing' && !sureStanding(state).line
  return isLineInDoubt ? { ...state.standing, rivalsUntil: Infinity } : state.standing
}

export function afterRemoval(state: SyncState, now: number): Known {
  const standing = endLine(state.standing)
  const id = state.standing.line?.id ?? (state.kind === 'loaded' && baseOf(state.text))
  const ended = id ? { id, removedAt: now } : standing.ended
  return { kind: 'empty', text: '', standing: { ...standing, ended } }
}

/** Whether the text that we knew has gone: `found` is what the storage holds in its place. */
export function wasRemoved(state: SyncState, found: 'nothing' | Line): boolean {
  const { kind } = state.kind === 'writing' ? state.before : state
  if (kind === 'unread' || kind === 'empty') return false
  if (found === 'nothing') return kind !== 'revived' || !!state.standing.line
  // Only on an empty storage does a line begin with no base.
  const standing = standingOf(state)
  return !found.base && !continuesOurLine(standing, found) && found.id !== standing.ended?.id
}

/** Whether the line `found` builds on text that we have just seen removed. */
export function isRevived({ ended }: Standing, found: Line, now: number): boolean {
  if (ended?.removedAt === undefined || now - ended.removedAt > RACE_TIME) return false
  return found.id === ended.id || found.base === ended.id
}

/** The line for the next write: that of the text, or a new one that begins on it. */
export function lineFor({ kind, text, standing }: Known, id: string, readAt: number): Line {
  if (standing.line) return standing.line
  const base = kind === 'empty' || kind === 'revived' ? undefined : baseOf(text)
  return { id, began: readAt, base, follows: standing.ended?.id }
}

const baseOf = (text: string): string => `${text.length}-${hashText(text).toString(36)}`

export function chooseMove(
  { kind, standing }: Known,
  facts: { hasChanges: boolean; mayWrite: boolean; isReadOld: boolean },
): Move {
  if (kind === 'newer') return 'wait'
  if (kind === 'revived') return standing.line || facts.hasChanges ? 'write' : 'remove'
  if (!facts.hasChanges) return 'drop idle steps'
  if (!facts.mayWrite) return 'wait'
  return facts.isReadOld ? 'read again' : 'write'
}
