import {
  changedItems,
  createCollection,
  getItems,
  moveItem,
  removeItem,
  removeItems,
  selectIds,
  selectSum,
  setItems,
  updateItem,
} from 'everycase/collection'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { loadedOver, plainIds, plainItems, rows, throughJson } from './support.ts'

const id = fc.oneof(
  { weight: 5, arbitrary: fc.nat(24) },
  fc.constantFrom('__proto__', '', '1', '2', 1.5),
)
// Few values of `n`, so that there are many ties.
const item = fc.record({ id, n: fc.nat(4), done: fc.boolean() }, { noNullPrototype: true })

/** Each step is a name and its arguments. */
const step = (name, ...parts) => fc.tuple(fc.constant(name), ...parts)
const ordinarySteps = [
  step('set', fc.array(item, { maxLength: 4 })),
  step('toggle', id),
  step('bump', id),
  step('remove', id),
  step('removeMany', fc.array(id, { maxLength: 5 })),
  step('move', id, fc.option(id, { nil: undefined })),
  step('reverse'),
  step('jump', fc.nat()),
  step('load', fc.nat()),
  step('json'),
]
const damage = [step('name', id, fc.nat(20)), step('unname', id), step('unstore', id)]

const steps = {
  set: (c, _, items) => setItems(c, items),
  toggle: (c, _, id) => updateItem<Row>(c, id, (row) => ({ ...row, done: !row.done })),
  bump: (c, _, id) => updateItem<Row>(c, id, (row) => ({ ...row, n: (row.n + 1) % 5 })),
  remove: (c, _, id) => removeItem(c, id),
  removeMany: (c, _, ids) => removeItems(c, ids),
  move: (c, _, id, beforeId) => moveItem(c, id, beforeId),
  reverse: (c) => ({ ...c, ids: c.ids.toReversed() }),
  jump: (_, past, index) => past[index % past.length],
  load: (c, past, index) => loadedOver(c, past[index % past.length]),
  json: (c) => throughJson(c),
  name: (c, _, id, index) => ({ ...c, ids: c.ids.toSpliced(index, 0, id) }),
  unname: (c, _, id) => ({ ...c, ids: c.ids.filter((other) => other !== id) }),
  unstore: (c, _, id) => ({ ...c, buckets: removeItem(c, id).buckets }),
}

type Row = { id: string | number; n: number; done: boolean }

/** The order that a write must leave, as text, or nothing for a step that is no write. */
function expectedOrder(before, [name, first, second]) {
  const order = plainIds(before).map(String)
  const others = order.filter((key) => key !== `${first}`)
  if (name === 'set') return [...new Set([...order, ...first.map(({ id }) => `${id}`)])]
  if (name === 'toggle' || name === 'bump') return order
  if (name === 'remove') return others
  if (name === 'removeMany') return order.filter((key) => !first.map(String).includes(key))
  if (name !== 'move') return
  const index = second === undefined ? others.length : others.indexOf(`${second}`)
  return index < 0 || !order.includes(`${first}`) ? order : others.toSpliced(index, 0, `${first}`)
}

function versionsOf(script) {
  const versions = [createCollection<Row>(rows(16).map((row) => ({ ...row, n: row.n % 5 })))]
  for (const [name, ...rest] of script) {
    versions.push(steps[name](versions.at(-1), versions, ...rest))
  }
  return versions
}

const where = (row) => !row.done
const compare = (a, b) => a.n - b.n
const awkwardFloat = (row) => (row.done ? 1e9 : 0.1) / (row.n + 3)

describe.each([
  ['edits, moves, removals, jumps in time and loads', ordinarySteps],
  ['those, and damage to ids or buckets', [...ordinarySteps, ...damage]],
])('after any mix of %s', (_, kinds) => {
  const script = fc.array(fc.oneof(...kinds), { maxLength: 25, size: 'max' })
  // Which versions are read, in any order, after each has been read in turn.
  const visits = fc.array(fc.nat(), { maxLength: 10 })

  function forEachVisit(makeCheck) {
    fc.assert(
      fc.property(script, visits, (script, visits) => {
        const versions = versionsOf(script)
        const check = makeCheck()
        const visited = [...versions, ...visits.map((index) => versions[index % versions.length])]
        visited.forEach((version, index) => check(version, visited[index - 1] ?? version))
      }),
    )
  }

  it('each write leaves the order that a plain array would have', () => {
    fc.assert(
      fc.property(script, (script) => {
        const versions = versionsOf(script)
        script.forEach((step: never, index) => {
          const expected = expectedOrder(versions[index], step)
          if (expected) expect(plainIds(versions[index + 1]).map(String)).toEqual(expected)
        })
      }),
    )
  })

  it('getItems equals looking up each id', () => {
    forEachVisit(() => (version) => expect(getItems(version)).toEqual(plainItems(version)))
  })

  it.each([{ where, compare }, { where }, { compare }, {}, { where, compare, limit: 3 }])(
    'selectIds(%o) equals filtering and sorting, and is a new array only with new content',
    (options) => {
      forEachVisit(() => {
        const view = selectIds(options)
        let last
        return (version) => {
          const ids = view(version)
          expect(ids).toEqual(plainIds(version, options))
          expect(ids === last).toBe(JSON.stringify(ids) === JSON.stringify(last))
          last = ids
        }
      })
    },
  )

  it('selectSum equals a count, and to the last bit a new sum of the same items', () => {
    forEachVisit(() => {
      const count = selectSum<Row>((row) => Number(where(row)))
      const sum = selectSum(awkwardFloat)
      return (version) => {
        const items = plainItems(version)
        expect(count(version)).toBe(items.filter(where).length)
        expect(sum(version)).toBe(selectSum(awkwardFloat)(createCollection(items.toReversed())))
      }
    })
  })

  it('changedItems equals a plain comparison', () => {
    const byId = (version) => new Map(plainItems(version).map((row) => [`${row.id}`, row]))
    const sorted = (changes) => changes.map((change) => JSON.stringify(change)).sort()
    forEachVisit(() => (version, previous) => {
      const [from, to] = [byId(previous), byId(version)]
      const expected = [...new Set([...from.keys(), ...to.keys()])]
        .map((key) => ({ before: from.get(key), after: to.get(key) }))
        .filter(({ before, after }) => before !== after)
      expect(sorted(changedItems(previous, version))).toEqual(sorted(expected))
    })
  })
})
