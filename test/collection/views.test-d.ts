import {
  changedItems,
  createCollection,
  moveItem,
  removeItems,
  selectIds,
  selectSum,
  type Collection,
} from 'everycase/collection'
import { expectTypeOf, it } from 'vitest'

type Todo = { id: string; done: boolean }
const todos = createCollection<Todo>()

it('gives a view the type of its ids, from a type argument or a callback', () => {
  expectTypeOf(selectIds<Todo>()(todos)).toEqualTypeOf<readonly string[]>()
  expectTypeOf(selectIds({ where: (todo: Todo) => todo.done })(todos)).toEqualTypeOf<
    readonly string[]
  >()
  expectTypeOf(selectSum((todo: Todo) => Number(todo.done))(todos)).toEqualTypeOf<number>()
})

it('refuses a collection of other items, and a callback with the wrong result', () => {
  // @ts-expect-error These items have no `done`.
  selectIds<Todo>()(createCollection([{ id: 'a' }]))
  // @ts-expect-error A comparison gives a number.
  selectIds<Todo>({ compare: (a, b) => a.id > b.id })
  // @ts-expect-error A boolean cannot be summed.
  selectSum<Todo>((todo) => todo.done)
})

it('keeps the type of the items', () => {
  expectTypeOf(moveItem(todos, 'a', undefined)).toEqualTypeOf<Collection<Todo>>()
  expectTypeOf(removeItems(todos, new Set(['a']))).toEqualTypeOf<Collection<Todo>>()
  expectTypeOf(changedItems(todos, todos)[0]?.before).toEqualTypeOf<Todo | undefined>()
})

it('refuses one id where it takes many', () => {
  // @ts-expect-error A string would be taken for its letters.
  removeItems(todos, 'abc')
})
