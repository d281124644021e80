import { at, deepReplace, derive, oneOf, type DeepReplace, type Readable } from 'everycase'
import { describe, expectTypeOf, it } from 'vitest'

declare const source: Readable<{
  todos: { text: string }[]
  user: { name: string } | null
  byName: Record<string, number>
  byId: Record<number, string>
  pair: [string, number]
  draft?: { title: string }
  map: Map<string, number>
  count: number
}>

describe('at', () => {
  it('is typed key by key, with undefined where a step may be missing', () => {
    expectTypeOf(at(source, 'count')).toEqualTypeOf<Readable<number>>()
    expectTypeOf(at(source, 'todos', 3, 'text').getState()).toEqualTypeOf<string | undefined>()
    expectTypeOf(at(at(source, 'todos'), 'length').getState()).toEqualTypeOf<number>()
    expectTypeOf(at(source, 'user', 'name').getState()).toEqualTypeOf<string | undefined>()
    expectTypeOf(at(source, 'draft', 'title').getState()).toEqualTypeOf<string | undefined>()
    expectTypeOf(at(source, 'byName', 'a').getState()).toEqualTypeOf<number | undefined>()
    expectTypeOf(at(source, 'byName', 1).getState()).toEqualTypeOf<number | undefined>()
    expectTypeOf(at(source, 'byId', 1).getState()).toEqualTypeOf<string | undefined>()
    expectTypeOf(at(source, 'pair', 1).getState()).toEqualTypeOf<number>()
  })

  it('takes keys from variables', () => {
    const read = (index: number, name: string) =>
      [
        at(source, 'todos', index, 'text').getState(),
        at(source, 'byName', name).getState(),
      ] as const
    expectTypeOf(read).returns.toEqualTypeOf<readonly [string | undefined, number | undefined]>()
  })

  it('takes a key from a generic wrapper', () => {
    const field = <Key extends 'count' | 'pair'>(key: Key) => at(source, key)
    expectTypeOf(field('count').getState()).toEqualTypeOf<number>()
  })

  it('refuses a key that is not there', () => {
    // @ts-expect-error -- a typo in the first key
    at(source, 'todo')
    // @ts-expect-error -- a typo in the last key
    at(source, 'todos', 0, 'txt')
    // @ts-expect-error -- a method is no own property
    at(source, 'todos', 'map')
    // @ts-expect-error -- nor is the size of a Map
    at(source, 'map', 'size')
  })
})

it('derive infers each input and the result', () => {
  expectTypeOf(derive(source, (state) => state.count)).toEqualTypeOf<Readable<number>>()
  derive(
    [at(source, 'count'), at(source, 'pair')],
    (count, pair) => {
      expectTypeOf(count).toEqualTypeOf<number>()
      expectTypeOf(pair).toEqualTypeOf<[string, number]>()
      return pair[0]
    },
    (a, b) => {
      expectTypeOf([a, b]).toEqualTypeOf<string[]>()
      return a === b
    },
  )
})

it('oneOf guards the listed values', () => {
  expectTypeOf(oneOf(['en', 'fr'])).guards.toEqualTypeOf<'en' | 'fr'>()
})

describe('DeepReplace', () => {
  type Swap<T> = DeepReplace<T, Date, number>

  it('goes through objects, arrays, tuples, unions and optional keys', () => {
    expectTypeOf<
      Swap<{ a: Date | null; b?: Date[]; readonly c: readonly Date[] }>
    >().toEqualTypeOf<{ a: number | null; b?: number[]; readonly c: readonly number[] }>()
    expectTypeOf<Swap<[Date, string, ...Date[]]>>().toEqualTypeOf<[number, string, ...number[]]>()
  })

  it('leaves functions, Maps and branded text whole', () => {
    type Kept = { run: (at: Date) => Date; map: Map<string, Date>; id: string & { brand: 'id' } }
    expectTypeOf<Swap<Kept>>().toEqualTypeOf<Kept>()
  })

  it('is the result of deepReplace', () => {
    const isDate = (value: unknown): value is Date => value instanceof Date
    expectTypeOf(deepReplace({ at: new Date() }, isDate, (date) => date.getTime())).toEqualTypeOf<{
      at: number
    }>()
  })
})
