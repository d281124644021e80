import { batch } from 'everycase'
import { expect, it, vi } from 'vitest'
import { add, createCounter, fail, insideListener, record } from '../../support/stores.ts'

it('tells the subscribers of each store once, when the outermost batch ends', () => {
  const [first, second] = [createCounter(), createCounter()]
  const heard = [record(first), record(second)]
  const result = batch(() => {
    first.dispatch(add())
    batch(() => second.dispatch(add(5)))
    first.replaceState(3)
    expect(heard).toEqual([[], []])
    return first.getState()
  })
  expect(result).toBe(3)
  expect(heard).toEqual([[[3, 0]], [[5, 0]]])
})

it('tells action listeners of every step', () => {
  const store = createCounter()
  const onAction = vi.fn()
  store.onAction(onAction)
  batch(() => [1, 2].forEach((by) => store.dispatch(add(by))))
  expect(onAction.mock.calls).toEqual([
    [add(1), 1, 0],
    [add(2), 3, 1],
  ])
})

it('tells subscribers nothing if it ends where it began', () => {
  const store = createCounter()
  const heard = record(store)
  batch(() => [1, -1].forEach((by) => store.dispatch(add(by))))
  expect(heard).toEqual([])
})

it("flushes when the work throws, and rethrows the work's error over a listener's", () => {
  const store = createCounter()
  store.subscribe((state) => state === 1 && fail('listener'))
  const heard = record(store)
  expect(() =>
    batch(() => {
      store.dispatch(add())
      fail('work')
    }),
  ).toThrow('work')
  store.dispatch(add())
  expect(heard.map(([state]) => state)).toEqual([1, 2])
})

it("finishes the work before it rethrows an action listener's error", () => {
  const store = createCounter()
  store.onAction((_, state) => fail(`at ${state}`))
  expect(() => batch(() => [1, 1].forEach((by) => store.dispatch(add(by))))).toThrow('at 1')
  expect(store.getState()).toBe(2)
})

it('tells one who subscribes mid-batch only of what came later', () => {
  const store = createCounter()
  const heard = [record(store)]
  batch(() => {
    store.dispatch(add())
    heard.push(record(store))
    store.dispatch(add())
    heard.push(record(store))
  })
  expect(heard).toEqual([[[2, 0]], [[2, 1]], []])
})

it('keeps the order of changes when it runs inside a listener', () => {
  const store = createCounter()
  const heard = record(store)
  insideListener(() => {
    store.dispatch(add())
    batch(() => [1, 1].forEach((by) => store.dispatch(add(by))))
    store.dispatch(add())
  })
  expect(heard).toEqual([
    [1, 0],
    [3, 1],
    [4, 3],
  ])
})
