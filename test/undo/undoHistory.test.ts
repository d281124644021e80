import { batch } from 'everycase'
import { undoHistory } from 'everycase/undo'
import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { createNotes } from '../support/notes.ts'
import { add, createCell, createCounter, fail, insideListener, record } from '../support/stores.ts'

const nothing = { canUndo: false, canRedo: false }

it.each(['development', 'production'])('undoes and redoes each change, in %s', (mode) => {
  vi.stubEnv('NODE_ENV', mode)
  const store = createCounter()
  const { undo, redo } = undoHistory(store)
  const onReplace = vi.fn()
  store.onReplace(onReplace)
  batch(() => [1, 0, 2].forEach((by) => store.dispatch(add(by))))
  for (const move of [undo, undo, undo, redo, redo, redo]) move()
  expect(onReplace.mock.calls).toEqual([
    [1, 3, 'undo'],
    [0, 1, 'undo'],
    [1, 0, 'undo'],
    [3, 1, 'undo'],
  ])
})

it('tells of its status only when that changes', () => {
  const store = createCounter()
  const history = undoHistory(store)
  const heard = record(history)
  store.dispatch(add())
  store.dispatch(add())
  history.undo()
  store.dispatch(add())
  history.clear()
  expect(heard.map(([status]) => status)).toEqual([
    { canUndo: true, canRedo: false },
    { canUndo: true, canRedo: true },
    { canUndo: true, canRedo: false },
    nothing,
  ])
  expect([store.getState(), history.getInitialState()]).toEqual([2, nothing])
})

it('leaves other keys alone, and does not count their changes as steps', () => {
  const store = createNotes()
  const history = undoHistory(store, { pick: ['notes'] })
  store.write('a')
  store.filter('x')
  history.undo()
  expect(store.getState()).toEqual({ notes: [], filter: 'x' })
  store.filter('y')
  history.redo()
  expect(store.getState()).toEqual({ notes: ['a'], filter: 'y' })
})

it('removes a picked key that was not there', () => {
  const store = createCell<{ a?: number }>({})
  const history = undoHistory(store, { pick: ['a'] })
  store.set({ a: 1 })
  history.undo()
  expect(store.getState()).toStrictEqual({})
})

it.each([
  [undefined, 50],
  [2, 148],
  [0, 150],
  [Infinity, 0],
])('with a limit of %s, goes back to %i of 150', (limit, oldest) => {
  const store = createCounter()
  const history = undoHistory(store, { limit })
  for (let count = 0; count < 150; count++) store.dispatch(add())
  while (history.getState().canUndo) history.undo()
  expect(store.getState()).toBe(oldest)
})

it.each([-1, NaN])('refuses a limit of %s', (limit) => {
  expect(() => undoHistory(createCounter(), { limit })).toThrow(`got the limit ${limit}`)
})

it('joins grouped actions, but not across an undo', () => {
  const store = createCounter()
  const history = undoHistory(store, { group: (action, previous) => action.by === previous.by })
  for (const by of [1, 1, 10, 10, 10]) store.dispatch(add(by))
  history.undo()
  expect(store.getState()).toBe(2)
  store.dispatch(add(10))
  history.undo()
  expect(store.getState()).toBe(2)
  history.undo()
  expect(store.getState()).toBe(0)
})

it('still undoes after `group` has thrown', () => {
  const store = createCounter()
  const history = undoHistory(store, { group: () => fail('group') })
  store.dispatch(add())
  expect(() => store.dispatch(add())).toThrow('group')
  history.undo()
  expect(store.getState()).toBe(0)
})

it.each(['persist:notes', 'undo', undefined])(
  'is cleared when %s replaces its keys, and only then',
  (source) => {
    const store = createNotes()
    const history = undoHistory(store, { pick: ['notes'] })
    store.write('a')
    store.replaceState({ ...store.getState(), filter: 'x' }, source)
    expect(history.getState().canUndo).toBe(true)
    store.replaceState({ notes: ['loaded'], filter: 'x' }, source)
    history.undo()
    expect([store.notes(), history.getState()]).toEqual([['loaded'], nothing])
  },
)

it('does nothing once it is stopped', () => {
  const store = createCounter()
  const history = undoHistory(store)
  store.dispatch(add())
  history.stop()
  history.undo()
  store.dispatch(add())
  history.undo()
  expect([store.getState(), history.getState()]).toEqual([2, nothing])
})

it('inside a listener, first hears of the steps that came before the call', () => {
  const store = createNotes()
  const history = undoHistory(store)
  insideListener(() => {
    for (const note of 'abc') store.write(note)
    history.undo()
    history.undo()
  })
  expect([store.notes(), history.getState()]).toEqual([['a'], { canUndo: true, canRedo: true }])
})

it('inside a listener, cannot wipe a load that it has yet to hear of', () => {
  const store = createNotes()
  const history = undoHistory(store)
  store.write('a')
  insideListener(() => {
    store.replaceState({ notes: ['loaded'], filter: '' })
    history.undo()
  })
  expect(store.notes()).toEqual(['loaded'])
})

it('equals a list of states with a cursor', () => {
  const move = fc.oneof(fc.constantFrom('undo', 'redo'), fc.nat(2))
  fc.assert(
    fc.property(fc.array(move, { size: 'medium' }), (moves) => {
      const store = createCounter()
      const history = undoHistory(store, { limit: 4 })
      let states = [0]
      let cursor = 0
      for (const next of moves) {
        if (typeof next === 'string') history[next]()
        else store.dispatch(add(next))

        if (next === 'undo') cursor = Math.max(cursor - 1, 0)
        else if (next === 'redo') cursor = Math.min(cursor + 1, states.length - 1)
        else if (next) {
          states = [...states.slice(0, cursor + 1), states[cursor] + next].slice(-5)
          cursor = states.length - 1
        }
        expect(store.getState()).toBe(states[cursor])
        expect(history.getState()).toEqual({
          canUndo: cursor > 0,
          canRedo: cursor < states.length - 1,
        })
      }
    }),
  )
})
