import { createStore } from 'everycase'
import { getItem, getItems } from 'everycase/collection'
import { persist } from 'everycase/persist'
import { undoHistory } from 'everycase/undo'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { createBoard } from '../../../examples/board/server/createBoard.ts'
import { applyChanges } from '../../../examples/board/state/applyChanges.ts'
import { cases, initialState, isFromServer } from '../../../examples/board/state/index.ts'
import { correctCards } from '../../../examples/board/sync/correctCards.ts'
import { putBackRefused } from '../../../examples/board/sync/putBackRefused.ts'
import { queueEdits } from '../../../examples/board/sync/queueEdits.ts'
import { takeAnswer } from '../../../examples/board/sync/takeAnswer.ts'
import { cardOf } from './support.ts'

const cards = ['a', 'b', 'c'].map((id, rank) => cardOf(id, { rank }))
const [a] = cards
const overTheWire = (value) => JSON.parse(JSON.stringify(value))
const sorted = (list) => list.toSorted((x, y) => x.id.localeCompare(y.id))

function createStorage() {
  const texts = new Map()
  return {
    getItem: (key) => texts.get(key) ?? null,
    setItem: (key, text) => void texts.set(key, text),
    removeItem: (key) => void texts.delete(key),
  }
}

/** The app's state and sync, on a network that moves only when the test says so. */
function openTab(board, storage = createStorage()) {
  const store = createStore(cases, initialState)
  const history = undoHistory(store, { pick: ['cards'], skip: isFromServer })
  const stored = persist(store, { key: 'outbox', pick: ['outbox'], storage })
  queueEdits(store)
  putBackRefused(store)
  correctCards(store)

  const events = []
  let disconnect = () => {}
  const tab = {
    ...store,
    undo: history.undo,
    redo: history.redo,
    flush: stored.flush,
    card: (id = 'a') => getItem(store.getState().cards, id),
    edit: (fields, id = 'a') => store.dispatch({ type: 'edit', id, fields }),
    hear: (count = Infinity) => events.splice(0, count).forEach((event) => store.dispatch(event)),
    /** Returns a function that delivers the answer. */
    send() {
      const { edits } = store.getState().outbox
      const answer = board.save(overTheWire(edits))
      return () => takeAnswer(store, edits, answer)
    },
    sync() {
      tab.send()()
      tab.hear()
    },
    reconnect() {
      disconnect()
      events.length = 0
      disconnect = board.follow((event) => events.push(overTheWire(event)))
    },
    close() {
      disconnect()
      stored.stop()
    },
  }
  tab.reconnect()
  tab.hear()
  return tab
}

function twoPeople() {
  const board = createBoard(cards)
  return { board, me: openTab(board), other: openTab(board) }
}

describe('undo', () => {
  it.each([
    ['echo', 'answer', 'undo'],
    ['answer', 'echo', 'undo'],
    ['echo', 'undo', 'answer'],
    ['answer', 'undo', 'echo'],
    ['undo', 'echo', 'answer'],
    ['undo', 'answer', 'echo'],
  ])('holds, and can be redone, in the order %s, %s, %s', (...order) => {
    const { me, other } = twoPeople()
    me.edit({ title: 'Mine' })
    const steps = { answer: me.send(), echo: me.hear, undo: me.undo }
    let expected = 'Mine'
    for (const step of order) {
      steps[step]()
      if (step === 'undo') expected = a.title
      expect(me.card().title).toBe(expected)
    }
    me.sync()
    other.hear()
    expect([me.card(), other.card()]).toEqual([a, a])
    me.redo()
    expect(me.card().title).toBe('Mine')
  })

  it.each(['a push', 'a new connection'])('leaves what %s brought, on the same card too', (way) => {
    const { me, other } = twoPeople()
    me.edit({ title: 'Mine' })
    other.edit({ points: 5 })
    other.dispatch({ type: 'delete', ids: ['b'] })
    other.sync()
    if (way === 'a new connection') me.reconnect()
    me.hear()
    expect(me.card()).toEqual({ ...a, title: 'Mine', points: 5 })
    me.undo()
    expect([me.card(), me.card('b')]).toEqual([{ ...a, points: 5 }, undefined])
  })

  it('leaves a field that someone else has changed since', () => {
    const { me, other } = twoPeople()
    me.edit({ title: 'Mine', points: 2 })
    me.sync()
    other.hear()
    other.edit({ title: 'Theirs' })
    other.sync()
    me.hear()
    me.undo()
    expect(me.card()).toEqual({ ...a, title: 'Theirs' })
  })

  it('survives another tab sending the edit before this one hears the echo', async () => {
    const board = createBoard(cards)
    const storage = createStorage()
    const [first, second] = [openTab(board, storage), openTab(board, storage)]
    first.edit({ title: 'Mine' })
    await first.flush()
    await second.flush()
    expect(second.card().title).toBe('Mine')

    second.sync()
    await second.flush()
    await first.flush()
    expect([first.getState().outbox.edits, first.card().title]).toEqual([[], 'Mine'])
    first.hear()
    first.undo()
    expect(first.card()).toEqual(a)
  })
})

describe('a refused edit', () => {
  it('is put back, and the edits before it can still be undone', () => {
    const { me } = twoPeople()
    me.edit({ title: 'Fine' })
    me.edit({ title: ' ' })
    me.sync()
    expect(me.card().title).toBe('Fine')
    expect(me.getState().outbox.refusals).toHaveLength(1)
    me.undo()
    me.undo()
    expect(me.card()).toEqual(a)
  })

  it.each(['this tab', 'another tab'])(
    'leaves older states alone, if %s sent it',
    async (sender) => {
      const unestimated = cardOf('a', { points: 0 })
      const board = createBoard([unestimated])
      const storage = createStorage()
      const [me, other] = [openTab(board, storage), openTab(board, storage)]
      me.edit({ column: 'ready', points: 3 })
      me.sync()
      me.edit({ points: 0 })
      await me.flush()
      await other.flush()
      ;(sender === 'this tab' ? me : other).sync()
      await other.flush()
      await me.flush()
      expect(me.card().points).toBe(3)
      me.undo()
      me.undo()
      expect(me.card()).toEqual(unestimated)
    },
  )

  it('gives way to the edit that came first, which undo then leaves', () => {
    const { me, other } = twoPeople()
    me.edit({ title: 'Mine' })
    other.edit({ title: 'Theirs' })
    other.sync()
    me.sync()
    expect(me.card().title).toBe('Theirs')
    me.undo()
    expect([me.card().title, me.getState().outbox.edits]).toEqual(['Theirs', []])
  })

  it('keeps an edit of someone else through a deletion and its undo, both made offline', () => {
    const { me, other } = twoPeople()
    me.dispatch({ type: 'delete', ids: ['a'] })
    me.undo()
    other.edit({ title: 'Theirs' })
    other.sync()
    me.sync()
    expect(me.card().title).toBe('Theirs')
  })
})

it('brings two tabs and a second browser to the cards of the server, whatever happens', async () => {
  const id = fc.constantFrom('a', 'b', 'c')
  const column = fc.constantFrom('backlog', 'done')
  const fields = fc.record(
    { title: fc.constantFrom('x', 'y'), points: fc.constantFrom(0, 2), column },
    { requiredKeys: [] },
  )
  const step = fc.oneof(
    fc.record({ type: fc.constant('edit'), id, fields }),
    fc.record({
      type: fc.constant('move'),
      id,
      place: fc.record({ column, edge: fc.constant('top') }),
    }),
    fc.record({ type: fc.constant('delete'), ids: fc.array(id, { maxLength: 2 }) }),
    {
      weight: 9,
      arbitrary: fc.constantFrom(
        'add',
        'undo',
        'redo',
        'send',
        'answer',
        'lose',
        'hear',
        'flush',
        'reconnect',
        'reload',
      ),
    },
  )

  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.nat(2), step), { maxLength: 60, size: 'max' }),
      async (steps) => {
        const board = createBoard(cards)
        const shared = createStorage()
        const storages = [shared, shared, createStorage()]
        const tabs = storages.map((storage) => openTab(board, storage))
        const answers = [[], [], []]

        for (const [count, [index, what]] of steps.entries()) {
          const tab = tabs[index]
          if (typeof what === 'object') tab.dispatch(what)
          else if (what === 'add')
            tab.dispatch({
              type: 'add',
              id: `${count}`,
              draft: { title: 'New', label: 'bug', points: 1, column: 'done' },
            })
          else if (what === 'send') answers[index].push(tab.send())
          else if (what === 'answer') answers[index].shift()?.()
          else if (what === 'lose') answers[index].shift()
          else if (what === 'hear') tab.hear(1)
          else if (what === 'reload') {
            tab.close()
            answers[index] = []
            tabs[index] = openTab(board, storages[index])
            await tabs[index].flush()
          } else await tab[what]()

          for (const { cards, server, outbox } of tabs.map((each) => each.getState())) {
            if (server.revision < outbox.revision) continue
            expect(sorted(getItems(cards))).toEqual(
              sorted(getItems(applyChanges(server.cards, outbox.edits))),
            )
          }
        }

        for (const tab of [...tabs, ...tabs]) {
          await tab.flush()
          tab.sync()
          await tab.flush()
        }
        let onServer
        board.follow((event) => (onServer = sorted(event.cards)))()
        for (const tab of tabs) {
          tab.hear()
          expect(tab.getState().outbox.edits).toEqual([])
          expect(sorted(getItems(tab.getState().cards))).toEqual(onServer)
          tab.close()
        }
      },
    ),
  )
})
