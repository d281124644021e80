import { createStore } from 'everycase'
import { undoHistory } from 'everycase/undo'
import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { createNotes } from '../support/notes.ts'
import { fail, insideListener } from '../support/stores.ts'

/** Whatever is not a plain `write` comes from the server. */
function open(options = {}) {
  const store = createNotes()
  const skip = (action) => action.type !== 'write'
  const history = undoHistory(store, { pick: ['notes'], skip, ...options })
  const push = (note) => store.dispatch({ type: 'write_once', note })
  return { ...store, history, push }
}

it('does not undo a fetch that filled the list', () => {
  const { history, push, notes } = open()
  push('fetched')
  history.undo()
  expect([notes(), history.getState().canUndo]).toEqual([['fetched'], false])
})

it.each([[['notes']], [undefined]])('keeps a push through undo and redo (pick %j)', (pick) => {
  const { history, write, push, notes } = open({ pick })
  write('mine')
  push('first')
  history.undo()
  expect(notes()).toEqual(['first'])
  push('second')
  history.redo()
  expect(notes()).toEqual(['mine', 'first', 'second'])
})

it('does not end a group', () => {
  const { history, write, push, notes } = open({ group: () => true })
  write('a')
  push('pushed')
  write('b')
  history.undo()
  expect(notes()).toEqual(['pushed'])
})

it('carries an action that changes nothing now', () => {
  const { history, write, dispatch, notes } = open()
  write('a')
  history.undo()
  dispatch({ type: 'erase', note: 'a' })
  history.redo()
  expect(notes()).toEqual([])
})

it("lays today's other keys over each remembered state", () => {
  const { history, write, dispatch, replaceState, getState } = open()
  write('a')
  replaceState({ ...getState(), filter: 'today' })
  dispatch({ type: 'copy_filter' })
  history.undo()
  expect(getState()).toEqual({ notes: ['today'], filter: 'today' })
})

it('forgets a state for which the reducer throws, and those beyond it', () => {
  const { history, write, push, notes } = open()
  for (const note of 'abc') write(note)
  for (let count = 0; count < 3; count++) history.undo()
  push('b')
  history.redo()
  expect([notes(), history.getState().canRedo]).toEqual([['a', 'b'], false])
})

it('starts a new step when the one that a group would join is forgotten', () => {
  const store = createStore(
    { add: (count, { by }) => count + by, halve: (count) => count / 2 || fail('nothing to halve') },
    0,
  )
  const history = undoHistory(store, { group: () => true, skip: ({ type }) => type === 'halve' })
  store.dispatch({ type: 'add', by: 4 })
  store.dispatch({ type: 'halve' })
  expect(history.getState().canUndo).toBe(false)
  store.dispatch({ type: 'add', by: 5 })
  history.undo()
  expect(store.getState()).toBe(2)
})

it('runs the reducer once for each remembered state', () => {
  const pushed = vi.fn((count) => count + 100)
  const store = createStore({ add: (count) => count + 1, pushed }, 0)
  undoHistory(store, { limit: 3, skip: ({ type }) => type === 'pushed' })
  for (let count = 0; count < 9; count++) store.dispatch({ type: 'add' })
  store.dispatch({ type: 'pushed' })
  expect(pushed.mock.calls.map(([count]) => count)).toEqual([9, 8, 7, 6])
})

it('is still cleared by a load', () => {
  const { history, write, replaceState } = open()
  write('a')
  replaceState({ notes: ['loaded'], filter: '' }, 'persist:notes')
  expect(history.getState().canUndo).toBe(false)
})

it('keeps a push that it has yet to hear of', () => {
  const { history, write, push, notes } = open()
  write('a')
  insideListener(() => [push('pushed'), history.undo()])
  expect(notes()).toEqual(['pushed'])
})

it('equals the log of all actions, less the undone ones, run from the start', () => {
  const move = fc.constantFrom('write', 'write', 'push', 'erase', 'undo', 'undo', 'redo')
  fc.assert(
    fc.property(fc.array(fc.tuple(move, fc.nat(9)), { size: 'medium' }), (moves) => {
      const { history, dispatch, reduce, getInitialState, getState } = open({ limit: 4 })
      const log = []
      const undone = new Set()
      let past = []
      let future = []

      moves.forEach(([name, note], turn) => {
        if (name === 'undo' || name === 'redo') {
          history[name]()
          const [from, to] = name === 'undo' ? [past, future] : [future, past]
          for (const action of from.splice(-1)) {
            to.push(action)
            if (!undone.delete(action)) undone.add(action)
          }
        } else {
          const action = {
            write: { type: 'write', note: `${note}` },
            erase: { type: 'erase', note: `${note}` },
            push: { type: 'write_once', note: `pushed ${turn}` },
          }[name]
          dispatch(action)
          log.push(action)
          if (name === 'write') [past, future] = [[...past, action].slice(-4), []]
        }
        const kept = log.filter((action) => !undone.has(action))
        expect(getState()).toEqual(kept.reduce(reduce, getInitialState()))
        expect(history.getState()).toEqual({ canUndo: !!past.length, canRedo: !!future.length })
      })
    }),
  )
})

it('does not take a replacement that changes nothing for its own undo', () => {
  const { history, write, notes, replaceState, getState } = open()
  for (const note of 'ab') write(note)
  insideListener(() => [history.undo(), replaceState(getState())])
  expect([notes(), history.getState()]).toEqual([['a'], { canUndo: true, canRedo: true }])
})

it('runs a command at once inside a listener, if it has heard every change', () => {
  const { history, write, notes } = open()
  for (const note of 'ab') write(note)
  const seen = []
  insideListener(() => {
    history.undo()
    seen.push(notes())
    write('c')
  })
  expect([...seen, notes()]).toEqual([['a'], ['a', 'c']])
})
