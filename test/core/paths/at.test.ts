import { at, batch } from 'everycase'
import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { promisesDone } from '../../support/deferred.ts'
import { createCell, createForeignSource, fail, record } from '../../support/stores.ts'

it('reads own properties, and gives undefined for a missing step', () => {
  const store = createCell({ list: [{ text: 'a' }], none: null })
  store.set({ list: [{ text: 'b' }], none: null })
  const { getState, getInitialState } = at(store, 'list', 0, 'text')
  expect([getState(), getInitialState(), at(store, 'list', 'length').getState()]).toEqual([
    'b',
    'a',
    1,
  ])
  for (const path of [
    ['list', 5, 'text'],
    ['none', 'x'],
    ['toString'],
    ['__proto__'],
    ['list', 'map'],
  ]) {
    expect(at(store, ...path).getState()).toBeUndefined()
  }
})

it('holds one subscription for all paths under a source, and none once they have left', () => {
  const source = createForeignSource({ a: { b: 1, c: 2 } })
  const paths = [at(at(source, 'a'), 'b'), at(source, 'a', 'c'), at(source, 'a')]
  expect(source.listeners.size).toBe(0)
  const unsubscribes = paths.map((path) => path.subscribe(() => {}))
  expect(source.listeners.size).toBe(1)
  unsubscribes.forEach((unsubscribe) => unsubscribe())
  expect(source.listeners.size).toBe(0)
})

it('hands out the same readable while the path is listened to, so React does not resubscribe', () => {
  const store = createCell({ list: [1] })
  const first = at(store, 'list', 0)
  const unsubscribe = first.subscribe(() => {})
  expect(at(at(store, 'list'), 0)).toBe(first)
  unsubscribe()
  expect(at(store, 'list', 0)).not.toBe(first)
})

it('ignores a second unsubscribe, even when the path has a new listener', () => {
  const store = createCell({ a: 1 })
  const unsubscribe = at(store, 'a').subscribe(() => {})
  unsubscribe()
  const heard = record(at(store, 'a'))
  unsubscribe()
  store.set({ a: 2 })
  expect(heard).toEqual([[2, 1]])
})

it('does not look into a branch that has not changed', () => {
  const get = vi.fn(Reflect.get)
  const rows = new Proxy({ a: 1, b: 2 }, { get })
  const store = createCell({ rows, count: 0 })
  record(at(store, 'rows', 'a'))
  record(at(store, 'rows', 'b'))
  get.mockClear()
  store.set({ rows, count: 1 })
  expect(get).not.toHaveBeenCalled()
})

it.each([
  ['a store', createCell],
  ['a foreign source', createForeignSource],
])("tells the other paths of %s, then rethrows a listener's error", (_, create) => {
  const source = create({ a: 1, b: 1 })
  at(source, 'a').subscribe(() => fail('listener'))
  const heard = record(at(source, 'b'))
  expect(() => source.set({ a: 2, b: 2 })).toThrow('listener')
  expect(heard).toEqual([[2, 1]])
})

it.each([[[0, 1, 2]], [[0, 5000]]])(
  'follows the indexes %o as the array shrinks and goes',
  (indexes) => {
    const last = indexes.at(-1)
    const store = createCell<number[] | null>(Array(last + 1).fill(0))
    const heard = indexes.map((index) => record(at(store, index)))
    store.set([0, 0])
    store.set(null)
    expect([heard[0], heard.at(-1)]).toEqual([[[undefined, 0]], [[undefined, 0]]])
  },
)

it('tells one who subscribes mid-batch only of later changes, then and afterwards', async () => {
  const store = createCell({ a: 0, b: 0 })
  record(at(store, 'a'))
  const [heard, left] = batch(() => {
    store.set({ a: 1, b: 0 })
    const listener = vi.fn()
    at(store, 'a').subscribe(listener)()
    return [record(at(store, 'a')), listener]
  })
  store.set({ a: 1, b: 1 })
  store.set({ a: 2, b: 1 })
  await promisesDone()
  store.set({ a: 3, b: 1 })
  expect(heard).toEqual([
    [2, 1],
    [3, 2],
  ])
  expect(left).not.toHaveBeenCalled()
})

const key = fc.constantFrom<string | number>(
  'a',
  'b',
  'length',
  '__proto__',
  0,
  1,
  '1',
  2,
  30,
  -1,
  0.5,
)
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(null, undefined, 0, -0, NaN, 'ab'),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.array(fc.nat(1), { minLength: 31, maxLength: 32 }),
    fc.dictionary(key.map(String), tie('value'), { maxKeys: 3 }),
  ),
}))
const path = fc.array(key, { maxLength: 3 })

const plainRead = (state, keys) =>
  keys.reduce((node, step) => Object.getOwnPropertyDescriptor(Object(node), step)?.value, state)

/** Copies only along the path, as a reducer would. */
function plainWrite(node, [step, ...rest], leaf) {
  if (step === undefined) return leaf
  const child = plainWrite(plainRead(node, [step]), rest, leaf)
  const isIndex = Array.isArray(node) && Number.isInteger(step) && step >= 0
  return isIndex ? Object.assign([...node], { [step]: child }) : { ...node, [step]: child }
}

it('fires exactly when a plain read of the path changes', () => {
  const edits = fc.array(fc.tuple(path, value, fc.nat(30)), { maxLength: 12 })
  fc.assert(
    fc.property(
      value,
      fc.array(path, { minLength: 4, maxLength: 16 }),
      edits,
      (start, paths, changes) => {
        const store = createCell({ root: start })
        const listeners = paths.map((keys) => {
          const listener = vi.fn()
          return { keys, listener, leave: at(at(store, 'root'), ...keys).subscribe(listener) }
        })
        const gone = new Set()
        for (const [keys, leaf, leaver] of changes) {
          listeners[leaver]?.leave()
          gone.add(listeners[leaver])
          const before = store.getState().root
          const after = plainWrite(before, keys, leaf)
          store.set({ root: after })
          for (const entry of listeners) {
            const change = [plainRead(after, entry.keys), plainRead(before, entry.keys)]
            const isSilent = gone.has(entry) || Object.is(...change)
            expect(entry.listener.mock.calls.splice(0)).toEqual(isSilent ? [] : [change])
          }
        }
      },
    ),
  )
})
