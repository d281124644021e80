// @vitest-environment jsdom
import { act, render } from '@testing-library/react'
import * as devalue from 'devalue'
import { at, createStore } from 'everycase'
import { createCollection, itemAt, updateItem } from 'everycase/collection'
import { useStore } from 'everycase/react'
import fc from 'fast-check'
import { memo } from 'react'
import { expect, it } from 'vitest'
import { promisesDone } from '../../support/deferred.ts'
import { createCell } from '../../support/stores.ts'
import { createStorage, openTab } from '../support.ts'
import { openDeafTab } from './tabs.ts'

/** What a store that holds `current` holds once it has loaded `next`. */
async function load(current, next, options = {}) {
  const storage = createStorage()
  const open = (value) =>
    openDeafTab(storage, { pick: undefined, ...options }, createCell({ value }, { freeze: false }))
  const [reader, writer] = [open(current), open('not saved')]
  writer.set({ value: next })
  await writer.saved.flush()
  await reader.saved.flush()
  return reader.getState().value
}

it("renders one row of 10,000 for another tab's edit", async () => {
  const storage = createStorage()
  const rows = createCollection(Array.from({ length: 10_000 }, (_, id) => ({ id, text: 'old' })))
  const [here, there] = [0, 1].map(() =>
    openTab(storage, { pick: undefined }, createCell({ rows })),
  )
  const renders = []
  const source = at(here, 'rows')
  const Row = memo(({ id }) => void renders.push(useStore(itemAt(source, id))))
  function List() {
    renders.push('list')
    return useStore(at(source, 'ids')).map((id) => <Row key={id} id={id} />)
  }
  const { unmount } = render(<List />)
  renders.length = 0
  there.set({ rows: updateItem(rows, 77, (row) => ({ ...row, text: 'new' })) })
  await act(promisesDone)
  expect(renders).toEqual([{ id: 77, text: 'new' }])
  unmount()
})

it.each([
  ['with ids, moved', [{ id: 1 }, { id: 2 }, { id: 3 }], [2, 1]],
  ['with no ids, after a removal', [{ a: 1 }, { a: 2 }, { a: 3 }], [0, 2]],
])('keeps the items of an array %s', async (_, items, order) => {
  const loaded = await load(
    items,
    order.map((index) => items[index]),
  )
  expect(loaded.map((item) => items.indexOf(item))).toEqual(order)
})

it('keeps equal dates, sets, maps and the values in a map', async () => {
  const kept = { date: new Date(1), set: new Set([[1]]), map: new Map([[1, {}]]) }
  const changing = new Map([
    ['same', { a: 1 }],
    ['other', { a: 1 }],
  ])
  const loaded = await load(
    { ...kept, changing },
    { ...kept, changing: new Map(changing).set('other', 2) },
  )
  for (const key in kept) expect(loaded[key]).toBe(kept[key])
  expect(loaded.changing.get('same')).toBe(changing.get('same'))
  expect(loaded.changing.get('other')).toBe(2)
})

it('takes a new order of keys', async () => {
  expect(Object.keys(await load({ a: 1, b: 2 }, { b: 2, a: 1 }))).toEqual(['b', 'a'])
})

it("keeps a serializer's shared objects shared, and its cycles whole", async () => {
  const shared = { a: 2 }
  const twice = await load([{ a: 1 }, { a: 1 }], [shared, shared], { serializer: devalue })
  expect(twice[0]).toBe(twice[1])
  const cycles = [1, 2].map((a) => ({ a })).map((node) => Object.assign(node, { self: node }))
  const node = await load(...cycles, { serializer: devalue })
  expect([node.a, node.self === node]).toEqual([2, true])
})

it('always loads what was stored, whatever the store held', async () => {
  const value = fc.anything({
    key: fc.constantFrom('id', 'a', '__proto__', 'constructor'),
    values: [fc.constantFrom(0, -0, 1, 'a', null, undefined, new Date(0), new Date(1))],
    maxKeys: 3,
    maxDepth: 3,
    withMap: true,
    withSet: true,
  })
  await fc.assert(
    fc.asyncProperty(value, value, async (current, next) => {
      expect(devalue.stringify([await load(current, next)].map(flatten))).toBe(
        devalue.stringify([flatten(next)]),
      )
    }),
  )
})

/** Lists of entries, so that order counts and shared objects do not. */
function flatten(value) {
  if (value instanceof Date) return ['Date', +value]
  if (typeof value !== 'object' || !value) return value
  const kind = Object.prototype.toString.call(value)
  return [
    kind,
    ...(Symbol.iterator in value ? [...value] : Object.entries(value)).map((part) =>
      Symbol.iterator in value ? flatten(part) : [part[0], flatten(part[1])],
    ),
  ]
}

it('keeps a row with a Date, though a serializer loads some other object twice', async () => {
  const stateOf = (owner) => ({ rows: [{ id: 1, due: new Date(1) }], owner, editor: owner })
  const current = stateOf({ name: 'me' })
  const loaded = await load(current, stateOf({ name: 'you' }), { serializer: devalue })
  expect(loaded.rows).toBe(current.rows)
})

it('does not go round a cycle inside a Set', async () => {
  function ring() {
    const node = { next: null }
    node.next = node
    return new Set([node])
  }
  const [node] = await load(ring(), ring(), { serializer: devalue })
  expect(node.next).toBe(node)
})

it('keeps an item whose keys a schema has put in another order', async () => {
  const current = [{ text: 'a', id: 1 }]
  expect(await load(current, [{ id: 1, text: 'a' }])).toBe(current)
})

it('loads the order of keys that are no item, though one of them is `id`', async () => {
  expect(Object.keys(await load({ id: 40, name: 200 }, { name: 200, id: 40 }))).toEqual([
    'name',
    'id',
  ])
})

it('loads over an initial state that has a cycle, with no error', async () => {
  function open() {
    const root = { self: null, n: 0 }
    root.self = root
    return openDeafTab(
      storage,
      { pick: undefined, serializer: devalue },
      createCell({ root, n: 0 }),
    )
  }
  const storage = createStorage()
  const writer = open()
  writer.set({ ...writer.getState(), n: 1 })
  await writer.saved.flush()
  const reader = open()
  expect([reader.getState().n, reader.codes()]).toEqual([1, []])
})

it("loads another tab's edit under an unsaved action that makes a cycle", async () => {
  const storage = createStorage()
  function add({ folders }, { id }) {
    const folder = { id, files: [] }
    folder.files.push({ folder })
    return { folders: [...folders, folder] }
  }
  const options = { pick: undefined, serializer: devalue, throttle: 60_000 }
  const [a, b] = [0, 1].map(() =>
    openDeafTab(storage, options, createStore({ add }, { folders: [] })),
  )
  a.dispatch({ type: 'add', id: 'a' })
  b.dispatch({ type: 'add', id: 'b' })
  await b.saved.flush()
  await a.saved.flush()
  const { folders } = devalue.parse(storage.state())
  expect([folders.map(({ id }) => id), a.codes()]).toEqual([['b', 'a'], []])
  expect(folders[1].files[0].folder).toBe(folders[1])
})
