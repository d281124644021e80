// Between tabs, a new line may be a rival or may follow a removal, and only time tells (line.ts).
// Within one page the order is known. An app's tests depend on that: each empties the storage and
// makes a new store, and the store of the test before must not "repair" its edits into it.

let writeCount = 0
/** For each key, the line that a store of this page last began. */
const lastLines = new Map<string, { id: string; writesBefore: number }>()

/** How many writes have ended in this page. */
export const countPageWrites = (): number => writeCount

/** Returns the number of the write. */
export const noteWriteEnded = (): number => ++writeCount

/** `writesBefore` is the count from before the read that found no line. */
export function noteLineBegun(key: string, id: string, writesBefore: number): void {
  lastLines.set(key, { id, writesBefore })
}

/** Whether a store of this page found no line, though write `number` had ended, and began this one. */
export function wasBegunAfter(key: string, id: string | undefined, number = Infinity): boolean {
  const last = lastLines.get(key)
  return !!last && last.id === id && last.writesBefore >= number
}
