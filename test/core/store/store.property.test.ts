import { at, batch, derive } from 'everycase'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { add, createCounter } from '../../support/stores.ts'

const by = fc.integer({ min: -2, max: 2 })
const { move } = fc.letrec((tie) => ({
  move: fc.oneof(
    { maxDepth: 3 },
    fc.record({ dispatch: by }),
    fc.record({ dispatch: by }),
    fc.record({ unsubscribe: fc.nat(8) }),
    fc.record({ throws: fc.constant(true) }),
    // A subscriber makes its moves the first time that it is called.
    fc.record({ subscribe: fc.array(tie('move'), { maxLength: 4 }) }),
    fc.record({ batch: fc.array(tie('move'), { maxLength: 4 }) }),
  ),
}))
const moves = fc.array(move, { maxLength: 25, size: 'max' })

/** Plays the moves, and notes each state of the fold and all that each subscriber heard. */
function play(script, { useBatch, view = (store) => store }) {
  const store = createCounter()
  const source = view(store)
  const fold = [0]
  const steps: number[][] = []
  const subscribers = []
  let thrown: Error[] = []
  store.onAction((_, state, previous) => steps.push([state, previous]))

  function make(move, isInListener) {
    if ('dispatch' in move) {
      fold.push(fold.at(-1) + move.dispatch)
      store.dispatch(add(move.dispatch))
      expect(store.getState()).toBe(fold.at(-1))
    } else if ('unsubscribe' in move) {
      const subscriber = subscribers[move.unsubscribe]
      subscriber?.unsubscribe()
      if (subscriber) subscriber.isGone = true
    } else if ('subscribe' in move) {
      const reactions = [...move.subscribe]
      const subscriber = { from: fold.length - 1, heard: [], isGone: false, heardWhenGone: false }
      subscriber.unsubscribe = source.subscribe((state, previous) => {
        subscriber.heardWhenGone ||= subscriber.isGone
        subscriber.heard.push([state, previous])
        for (const reaction of reactions.splice(0)) make(reaction, true)
      })
      subscribers.push(subscriber)
    } else if ('batch' in move) {
      if (useBatch) batch(() => move.batch.forEach((inner) => make(inner, false)))
    } else if (isInListener) {
      thrown.push(new Error('a listener threw'))
      throw thrown.at(-1)
    }
  }

  for (const move of script) {
    let caught
    try {
      make(move, false)
    } catch (error) {
      caught = error
    }
    expect(caught).toBe(thrown[0])
    thrown = []
  }
  expect(steps).toEqual(fold.slice(1).map((state, index) => [state, fold[index]]))
  expect(subscribers.filter((subscriber) => subscriber.heardWhenGone)).toEqual([])
  return { fold, subscribers }
}

it('tells each subscriber exactly the changes of a plain fold, from when it joined', () => {
  fc.assert(
    fc.property(moves, (script) => {
      const { fold, subscribers } = play(script, { useBatch: false })
      for (const { from, heard, isGone } of subscribers) {
        const changes = fold
          .slice(from + 1)
          .map((state, index) => [state, fold[from + index]])
          .filter(([state, previous]) => state !== previous)
        expect(heard).toEqual(isGone ? changes.slice(0, heard.length) : changes)
      }
    }),
  )
})

it.each([
  ['a store', (store) => store],
  ['a path', (store) => at(store)],
  ['a derived value', (store) => derive(store, (count) => count)],
  [
    'a twice derived value',
    (store) =>
      derive(
        derive(store, (count) => count),
        (count) => count,
      ),
  ],
  [
    'a value derived from a path in another',
    (store) =>
      derive(
        at(
          derive(store, (count) => ({ count })),
          'count',
        ),
        (count) => count,
      ),
  ],
  [
    'a path in a derived value',
    (store) =>
      at(
        derive(store, (count) => ({ count })),
        'count',
      ),
  ],
])('with batches, leads each subscriber of %s to the last state, with no gap', (_, view) => {
  fc.assert(
    fc.property(moves, (script) => {
      const { fold, subscribers } = play(script, { useBatch: true, view })
      for (const { from, heard, isGone } of subscribers) {
        let known = fold[from]
        for (const [state, previous] of heard) {
          expect(previous).toBe(known)
          expect(state).not.toBe(known)
          known = state
        }
        if (!isGone) expect(known).toBe(fold.at(-1))
      }
    }),
  )
})
