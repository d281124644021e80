import { beforeAll, expect, it } from 'vitest'
import { compile, type CompileError } from '../../support/compile.ts'

const prelude = `
import { combineCases, createReducer, createStore, type Cases } from 'everycase'
import { controllable, createStoreContext } from 'everycase/react'
type State = { inner: { count: number }; label: string }
type Add = { type: 'add'; by: number }
type Action = Add | { type: 'rename' }
declare const initial: State
declare const count: Cases<number, Add>
const cases = combineCases({ inner: combineCases({ count }) })
`

const programs = [
  ...['createStore', 'createReducer', 'createStoreContext', 'controllable'].map(
    (factory) => `${factory}<State, Action>(cases, initial)`,
  ),
  'const all: Cases<State, Action> = cases',
  'const all: Cases<State, Action> = { ...cases }',
]

let errors: CompileError[]
beforeAll(() => {
  errors = compile(
    Object.fromEntries(programs.map((code, index) => [`slices${index}.ts`, prelude + code])),
  )
}, 120_000)

it.each(programs)('names the action that no slice handles: %s', (code) => {
  expect(errors.filter(({ line }) => line === code)).toMatchObject([
    { message: expect.stringContaining("Property 'rename' is missing") },
  ])
})
