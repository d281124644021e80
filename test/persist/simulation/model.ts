// The plain model: a list of the edits that people made, and what the promise says of each.
import assert from 'node:assert/strict'
import type { Version } from './storage.ts'

export interface Saved {
  /** A name for each distinct edit. */
  log: string[]
  /** How many edits that look alike. */
  count: number
}

export interface Author {
  isFirstRelease: boolean
  page: { isClosed: boolean }
  /** The messages of its `replay` errors. */
  replayErrors: string[]
}

interface Edit {
  author: Author
  /** The oldest era on whose text it was made or written. */
  era: number
  /** The line that the ledger of its first write said that it follows. */
  follows?: string
  isUndone: boolean
  wasEverUndone: boolean
}

export const savedIn = (text: string | null): Saved => ({
  log: [],
  count: 0,
  ...JSON.parse(text ?? '{}').state,
})

const lineIn = (text: string | null) => JSON.parse(text ?? '{}').ledger?.line

const MAX_BOOKKEEPING = 1500

export function createModel() {
  const edits = new Map<string, Edit>()
  const alikeEdits: Author[] = []

  return {
    add(author: Author, era: number) {
      const name = `e${edits.size}`
      edits.set(name, { author, era, isUndone: false, wasEverUndone: false })
      return name
    },

    addAlike: (author: Author) => alikeEdits.push(author),

    travel(author: Author, before: string[], after: string[]) {
      for (const name of new Set([...before, ...after])) {
        if (before.includes(name) === after.includes(name)) continue
        assert.equal(edits.get(name)?.author, author, `an undo or redo reached ${name}`)
        Object.assign(edits.get(name), { isUndone: !after.includes(name), wasEverUndone: true })
      }
    },

    checkWrite(author: Author, text: string, parent: Version) {
      const { log, count } = savedIn(text)
      assert.equal(new Set(log).size, log.length, `an edit is doubled in ${log}`)
      assert(count <= alikeEdits.length, 'an edit that looks like another is doubled')
      const bookkeeping = text.length - JSON.stringify({ log, count }).length
      assert(bookkeeping < MAX_BOOKKEEPING, `the text has grown by ${bookkeeping} characters`)

      const before = savedIn(parent.text).log
      for (const name of log) {
        const edit = edits.get(name)
        if (edit?.author !== author) continue
        edit.era = Math.min(edit.era, parent.era)
        edit.follows ??= lineIn(text)?.follows ?? 'nothing'
      }
      return before.filter((name) => {
        const edit = edits.get(name)
        return !log.includes(name) && !(edit?.author === author && edit.wasEverUndone)
      })
    },

    /** The exceptions here are those that the manual names. */
    checkEnd(versions: Version[], era: number) {
      const { log, count } = savedIn(versions.at(-1).text)
      // Writes of tabs that had not heard of the last removal, or write of the first release.
      const outdated = versions
        .slice(versions.findIndex((version) => version.era === era))
        .filter((version) => version.era < era)
      const isOnUnknownLine = ({ follows }: Edit) =>
        outdated.some(({ text }) => lineIn(text)?.id !== follows)
      const mayLose = ({ isFirstRelease, page, replayErrors }: Author) =>
        isFirstRelease || page.isClosed || replayErrors.some((text) => /overwrit/.test(text))

      for (const [name, edit] of edits) {
        const mayBeSkipped = edit.wasEverUndone && edit.author.replayErrors.length > 0
        if (mayLose(edit.author) || edit.era < era || isOnUnknownLine(edit) || mayBeSkipped)
          continue
        assert.equal(log.includes(name), !edit.isUndone, `${name} is lost, or its undo is`)
      }
      const owed = era ? 0 : alikeEdits.filter((author) => !mayLose(author)).length
      assert(count >= owed, `${owed - count} edits that look alike are lost`)
    },
  }
}
