import { at, batch, derive } from 'everycase'
import { createCollection, itemAt } from 'everycase/collection'
import { describe, expect, it, vi } from 'vitest'
import { createCell, createForeignSource, record } from '../../support/stores.ts'

const ways = [
  ['a store', 'subscribe', (store) => store.subscribe],
  ['a store', 'onAction', (store) => store.onAction],
  ['a store', 'onReplace', (store) => store.onReplace],
  ['a path', 'subscribe', (store) => at(store, 'count').subscribe],
  ['a derived value', 'subscribe', (store) => derive(store, ({ count }) => count).subscribe],
  ['an item', 'subscribe', (store) => itemAt(at(store, 'items'), 'a').subscribe],
]

describe.each(ways)('%s: %s', (_, method, listenTo) => {
  const stateOf = (count) => ({ count, items: createCollection([{ id: 'a', count }]) })

  it.each([
    [undefined, 'undefined'],
    [null, 'null'],
    [{ next() {} }, 'object'],
  ])('refuses %o at once, and later changes go through', (listener, kind) => {
    const store = createCell(stateOf(0))
    const listen = () => listenTo(store)(listener)
    expect(listen).toThrow(TypeError)
    expect(() => batch(listen)).toThrow(`everycase: ${method} got ${kind} in place of a function`)

    const heard = record(at(store, 'count'))
    store.set(stateOf(1))
    store.replaceState(stateOf(2))
    expect(heard.map(([count]) => count)).toEqual([1, 2])
  })

  it('does not check in production', () => {
    vi.stubEnv('NODE_ENV', 'production')
    expect(listenTo(createCell(stateOf(0)))(undefined)).toBeTypeOf('function')
  })
})

it('a refused listener leaves no subscription to the source behind', () => {
  const source = createForeignSource({ count: 0 })
  expect(() => at(source, 'count').subscribe(undefined)).toThrow(TypeError)
  expect(() => derive(source, ({ count }) => count).subscribe(undefined)).toThrow(TypeError)
  expect(source.listeners.size).toBe(0)
})
