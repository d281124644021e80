import { createStore } from 'everycase'
import { undoHistory } from 'everycase/undo'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { createStorage, openTab, slowDown, textOf } from '../support.ts'

const cases = {
  write: (state, { n }) => ({ ...state, notes: [...state.notes, n] }),
  push: (state, { n }) => ({ ...state, notes: [...state.notes, -n] }),
  tag: (state, { n }) => ({ ...state, tags: [...state.tags, n] }),
  write_and_tag: (state, action) => cases.tag(cases.write(state, action), action),
  // It copies what the histories follow into a key that neither does.
  publish: (state) => ({ ...state, posts: [...state.posts, `${state.notes} ${state.tags}`] }),
}
const stored = { notes: [0], tags: [0], posts: ['old'] }

function play(store, moves) {
  const notes = undoHistory(store, { pick: ['notes'], skip: ({ type }) => type === 'push' })
  const tags = undoHistory(store, { pick: ['tags'] })
  const travels = { undo: notes.undo, redo: notes.redo, untag: tags.undo, retag: tags.redo }
  moves.forEach((type, index) => {
    if (type in travels) travels[type]()
    else store.dispatch({ type, n: index + 1 })
  })
}

it.each([
  [['write', 'publish', 'undo', 'redo']],
  [['write', 'push', 'tag', 'undo', 'redo', 'untag']],
  [['write', 'tag', 'write_and_tag', 'publish', 'undo', 'redo', 'untag', 'retag']],
])('any mix of %j during a slow load ends as it would have after the load', async (kinds) => {
  const script = fc.array(fc.constantFrom(...kinds), { maxLength: 14, size: 'max' })
  await fc.assert(
    fc.asyncProperty(script, async (moves) => {
      const twin = createStore(cases, stored)
      play(twin, moves)

      const storage = slowDown(createStorage(textOf(stored)))
      const store = createStore(cases, { notes: [], tags: [], posts: [] })
      const { saved, errors } = openTab(storage, { pick: undefined }, store)
      play(store, moves)
      storage.release()
      await saved.ready
      saved.stop()
      expect([store.getState(), errors]).toEqual([twin.getState(), []])
    }),
  )
})
