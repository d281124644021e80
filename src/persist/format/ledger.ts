// What the text says of its own past, so that a tab can tell which of its steps are in it.

/** Writes that each built on an earlier one, back to a first that found no ledger. */
export interface Line {
  id: string
  /** When its first writer read the storage. */
  began: number
  /** A hash of the text that it began on. Absent if nothing was stored. */
  base?: string | undefined
  /** The line or text that its first writer had known before. */
  follows?: string | undefined
  /** If its state was kept through a removal: when text with no ledger was last loaded into it. */
  uncountedAt?: number | undefined
}

/**
 * The text holds the steps of this writer up to number `count`. A write's `stamp` is above all in
 * the text that it builds on, so stamps order writes with no clock.
 */
export type WriterEntry = [id: string, count: number, stamp: number]

export interface Counts {
  /** The latest writers, oldest first. */
  writers: WriterEntry[]
  /** The highest stamp of those that are no longer listed. */
  trimmed: number
}

export interface Ledger extends Counts {
  line: Line
}

/** A damaged ledger counts as none: it must not keep the state from loading. */
export function readLedger(field: ReturnType<typeof JSON.parse>): Ledger | undefined {
  const { line, writers, trimmed } = Object(field)
  const isWriter = (writer: unknown): boolean =>
    Array.isArray(writer) && [writer[1], writer[2]].every(Number.isSafeInteger)
  const isWhole =
    typeof line?.id === 'string' &&
    [line.began, trimmed].every(Number.isSafeInteger) &&
    Array.isArray(writers) &&
    writers.every(isWriter)
  return isWhole ? { line, writers, trimmed } : undefined
}
