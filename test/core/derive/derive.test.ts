import { at, batch, createStore, derive } from 'everycase'
import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import {
  createCell,
  createForeignSource,
  fail,
  insideListener,
  record,
} from '../../support/stores.ts'

it('computes only when it is read, and once per change', () => {
  const store = createCell(1)
  const compute = vi.fn((n) => n * 2)
  const { getState, getInitialState } = derive(store, compute)
  store.set(2)
  expect(compute).not.toHaveBeenCalled()
  expect([getState(), getInitialState(), getState(), getInitialState()]).toEqual([4, 2, 4, 2])
  expect(compute).toHaveBeenCalledTimes(2)
})

it('keeps the identity of an equal result, and tells nobody', () => {
  const store = createCell([1, 2])
  const odd = derive(store, (list) => list.filter((n) => n % 2))
  const first = odd.getState()
  const heard = record(odd)
  store.set([1, 4])
  expect(odd.getState()).toBe(first)
  store.set([1, 3])
  expect(heard).toEqual([[[1, 3], [1]]])
})

it('takes its own test of equality', () => {
  const store = createCell(10)
  const heard = record(
    derive(
      store,
      (n) => n,
      (a, b) => Math.abs(a - b) < 5,
    ),
  )
  for (const n of [12, 14, 16]) store.set(n)
  expect(heard).toEqual([[16, 10]])
})

it('holds its sources only while it is subscribed', () => {
  const source = createForeignSource(1)
  const derived = derive(
    derive(source, (n) => n + 1),
    (n) => n * 2,
  )
  const unsubscribes = [derived.subscribe(() => {}), derived.subscribe(() => {})]
  expect(source.listeners.size).toBe(1)
  unsubscribes[0]()
  expect(source.listeners.size).toBe(1)
  unsubscribes[1]()
  expect(source.listeners.size).toBe(0)
  source.set(2)
  const heard = record(derived)
  unsubscribes[1]()
  source.set(3)
  expect(heard).toEqual([[8, 6]])
})

it('never computes from a mix of old and new inputs', () => {
  const store = createCell({ a: 0, b: 0 })
  const other = createCell(0)
  const compute = vi.fn((...inputs) => inputs.join())
  const heard = record(derive([at(store, 'a'), derive(at(store, 'b'), (b) => b), other], compute))
  batch(() => {
    store.set({ a: 1, b: 1 })
    other.set(1)
  })
  expect(compute.mock.calls).toEqual([
    [0, 0, 0],
    [1, 1, 1],
  ])
  expect(heard).toEqual([['1,1,1', '0,0,0']])
})

it.each([
  ['a store', createCell],
  ['a foreign source', createForeignSource],
])('reads %s under 40 stacked diamonds a few times per change', (_, create) => {
  const source = create(0)
  const getState = vi.spyOn(source, 'getState')
  let top = source
  for (let level = 0; level < 40; level++) {
    top = derive([derive(top, (n) => n + 1), derive(top, (n) => n - 1)], (a, b) => (a + b) / 2)
  }
  source.set(1)
  expect([top.getState(), top.getInitialState()]).toEqual([1, 0])
  const heard = record(top)
  source.set(2)
  expect(heard).toEqual([[2, 1]])
  expect(getState.mock.calls.length).toBeLessThanOrEqual(10)
})

it('looks into each path once per change, however the graph is wired and read', () => {
  const store = createCell(0)
  let reads = 0
  const box = (n) => ({
    get n() {
      reads++
      return n
    },
  })
  let top = derive(store, box, Object.is)
  for (let level = 0; level < 100; level++) {
    top = derive([at(top, 'n'), at(top, 'n'), store], box, Object.is)
    top.subscribe(top.getState)
  }
  reads = 0
  store.set(1)
  // Two reads for the inputs, and four to tell the path's listeners.
  expect(reads).toBeLessThanOrEqual(100 * 6)
  expect(top.getState().n).toBe(1)
})

it('is fresh after a reducer has read it', () => {
  const store = createStore(() => doubled.getState() + 1, 1)
  const doubled = derive(store, (n) => n * 2)
  store.dispatch({ type: 'grow' })
  expect(doubled.getState()).toBe(6)
})

it('is not computed once its last listener has left mid-round', () => {
  const store = createCell(0)
  const compute = vi.fn((n) => n)
  insideListener(() => {
    derive(store, compute).subscribe(() => {})()
    store.set(1)
  })
  expect(compute).toHaveBeenCalledOnce()
})

it("passes on compute's error, and recovers at the next change", () => {
  const store = createCell(1)
  const derived = derive(store, (n) => (n === 2 ? fail('compute') : n))
  const heard = record(derived)
  expect(() => store.set(2)).toThrow('compute')
  expect(derived.getState).toThrow('compute')
  store.set(3)
  expect(heard).toEqual([[3, 1]])
})

it("rethrows a listener's error to a foreign source, after the other listeners", () => {
  const source = createForeignSource(1)
  const derived = derive(source, (n) => n)
  derived.subscribe(() => fail('listener'))
  const heard = record(derived)
  expect(() => source.set(2)).toThrow('listener')
  expect(heard).toEqual([[2, 1]])
})

it('tells one who subscribed mid-batch that the value went back', () => {
  const store = createCell(0)
  const derived = derive(store, (n) => n)
  const early = record(derived)
  const late = batch(() => {
    store.set(1)
    const heard = record(derived)
    store.set(0)
    return heard
  })
  expect([early, late]).toEqual([[], [[0, 1]]])
})

it('tells one who subscribed mid-round that a value derived twice went back', () => {
  const store = createCell(0)
  const derived = derive(
    derive(store, (n) => n),
    (n) => n * 10,
  )
  record(derived)
  let late
  insideListener(() => {
    store.set(1)
    late = record(derived)
    store.set(0)
  })
  expect(late).toEqual([[0, 10]])
})

it('equals recomputing from scratch, in any graph', () => {
  const node = fc.record({ inputs: fc.array(fc.nat(), { maxLength: 3 }), isHeard: fc.boolean() })
  const writes = fc.array(fc.tuple(fc.nat(2), fc.nat(4)), { maxLength: 3 })
  const combine = (...inputs) => inputs.reduce((sum, n) => (sum * 2 + n) % 5, 1)
  fc.assert(
    fc.property(fc.array(node), fc.array(writes), (nodes, batches) => {
      const cells = [createCell(0), createCell(0), createCell(0)]
      const graph = [...cells]
      for (const { inputs } of nodes) {
        graph.push(
          derive(
            inputs.map((n) => graph[n % graph.length]),
            combine,
          ),
        )
      }
      const fromScratch = () =>
        nodes.reduce(
          (values, { inputs }) => [
            ...values,
            combine(...inputs.map((n) => values[n % values.length])),
          ],
          cells.map((cell) => cell.getState()),
        )
      const heard = graph.map((source, index) => nodes[index - 3]?.isHeard && record(source))

      for (const changes of batches) {
        const before = fromScratch()
        batch(() => changes.forEach(([cell, value]) => cells[cell].set(value)))
        const after = fromScratch()
        expect(graph.map((source) => source.getState())).toEqual(after)
        heard.forEach((log, index) => {
          const change = [after[index], before[index]]
          if (log) expect(log.splice(0)).toEqual(change[0] === change[1] ? [] : [change])
        })
      }
    }),
  )
})
