import { deepReplace } from 'everycase'
import { expect, it } from 'vitest'

const datesToNumbers = (value) =>
  deepReplace(
    value,
    (node) => node instanceof Date,
    (date) => date.getTime(),
  )

it('swaps matches through objects and arrays, and leaves its input alone', () => {
  const value = { at: new Date(1), list: [[new Date(2), 'a'], { at: new Date(3) }], none: null }
  expect(datesToNumbers(value)).toEqual({ at: 1, list: [[2, 'a'], { at: 3 }], none: null })
  expect(value.at).toEqual(new Date(1))
  expect(datesToNumbers(new Date(4))).toBe(4)
})

it('keeps untouched branches, functions and other instances by reference', () => {
  class Event {
    at = new Date(0)
  }
  const kept = { list: [NaN], run() {}, event: new Event(), map: new Map([[1, new Date(0)]]) }
  expect(datesToNumbers({ kept, at: new Date(0) }).kept).toBe(kept)
})

it('does not look into what the replacement returns', () => {
  const isText = (node) => typeof node === 'string'
  expect(deepReplace(['a'], isText, (text) => ({ text }))).toEqual([{ text: 'a' }])
})

it('keeps a `__proto__` key as data, and an object with no prototype as one', () => {
  const replaced = datesToNumbers({ ['__proto__']: { at: new Date(1) } })
  expect(Object.entries(replaced)).toEqual([['__proto__', { at: 1 }]])
  expect(Object.getPrototypeOf(replaced)).toBe(Object.prototype)
  const bare = Object.assign(Object.create(null), { at: new Date(1) })
  expect(Object.getPrototypeOf(datesToNumbers(bare))).toBeNull()
})

it('names the path of a cycle, and accepts a branch that is only shared', () => {
  const shared = { at: new Date(1) }
  const value = { list: [shared, shared] }
  expect(datesToNumbers(value)).toEqual({ list: [{ at: 1 }, { at: 1 }] })
  value.list.push(value)
  expect(() => datesToNumbers(value)).toThrow('cycle at value.list.2')
})
