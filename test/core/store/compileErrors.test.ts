import { beforeAll, expect, it } from 'vitest'
import { compile, type CompileError } from '../../support/compile.ts'

const prelude = `
import { assertNever, at, createReducer, createStore } from 'everycase'
import { controllable, createStoreContext } from 'everycase/react'
type State = { count: number; label: string }
type Action = { type: 'add'; by: number } | { type: 'rename'; label: string }
const initial: State = { count: 0, label: '' }
const store = createStore<State, Action>((state) => state, initial)
`

const factories = ['createStore', 'createReducer', 'createStoreContext', 'controllable']

const withCases = (factory, add, rest = 'rename: (state) => state,') =>
  `${factory}<State, Action>({\n${add}\n${rest}\n}, initial)`

const withSwitch = (body) =>
  `createStore<State, Action>((state, action): State => {
    switch (action.type) {
      case 'add':
      ${body}
    }
  }, initial)`

// Each fault: the code, with its line marked, and what the message must hold.
const faults: [string, string, RegExp][] = [
  ...factories.flatMap((factory) => [
    [
      `${factory}, a missing case`,
      `${factory}<State, Action>({ // fault\nadd: (state) => state }, initial)`,
      /Property 'rename' is missing/,
    ],
    [
      `${factory}, an unknown case`,
      withCases(
        factory,
        'add: (state) => state,',
        'rename: (state) => state,\nreset: () => initial, // fault',
      ),
      /'reset' does not exist/,
    ],
    [
      `${factory}, a field of another action`,
      withCases(factory, 'add: (state, { label }) => ({ ...state, label }), // fault'),
      /'label' does not exist/,
    ],
    [
      `${factory}, a short result`,
      withCases(factory, 'add: () => ({ count: 1 }), // fault'),
      /'label' is missing/,
    ],
    [
      `${factory}, a short initial state`,
      `${factory}<State, Action>({ add: (state) => state, rename: (state) => state },\n{ count: 0 }, // fault\n)`,
      /'label' is missing/,
    ],
    [
      `${factory}, a type that is string`,
      `${factory}<State, { type: string }>({}, initial) // fault`,
      /type: string/,
    ],
  ]),
  [
    'a switch, a missing case',
    withSwitch('return state\ndefault: return assertNever(action) // fault'),
    /type: "rename"/,
  ],
  [
    'a switch, an unknown case',
    withSwitch("case 'reset': // fault\ndefault: return state"),
    /"reset"/,
  ],
  [
    'a switch, a field of another action',
    withSwitch('return { ...state, label: action.label } // fault\ndefault: return state'),
    /'label' does not exist/,
  ],
  [
    'a switch, a short result',
    withSwitch('return { count: 1 } // fault\ndefault: return state'),
    /'label' is missing/,
  ],
  ['an unknown type', "store.dispatch({ type: 'reset' }) // fault", /"reset"/],
  ['a missing field', "store.dispatch({ type: 'add' }) // fault", /'by' is missing/],
  [
    'an extra field',
    "store.dispatch({ type: 'add', by: 1,\nlabel: '' }) // fault",
    /'label' does not exist/,
  ],
  [
    'a mistyped field',
    "store.dispatch({ type: 'add',\nby: '1' }) // fault",
    /'string' is not assignable to type 'number'/,
  ],
  ['a wrong key in a path', "at(store,\n'cuont') // fault", /"cuont"/],
]

let errors: CompileError[]
beforeAll(() => {
  errors = compile(
    Object.fromEntries(faults.map(([, code], index) => [`fault${index}.ts`, prelude + code])),
  )
}, 120_000)

it.each(faults.map((fault, index) => [...fault, index]))(
  'is named on its own line: %s',
  (_name, _code, message, index) => {
    const own = errors.filter(({ file }) => file === `fault${index}.ts`)
    expect(own).toMatchObject([
      { line: expect.stringContaining('// fault'), message: expect.stringMatching(message) },
    ])
    expect(own[0].message).not.toMatch(/overload/i)
  },
)
