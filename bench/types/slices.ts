// A store of many slices, with each action dispatched once, in each library.
//
// Each program is written as its library's users would, so the compiler's work is not the same.
// everycase checks each dispatch against the union of all actions. Redux Toolkit checks the payload
// against one action creator, and its `dispatch` then takes any object with a `type`.

interface Slice {
  name: string
  actions: { type: string; field: string }[]
}

const lines = <T>(items: T[], line: (item: T) => string): string => items.map(line).join('\n')

const programs: Record<string, (slices: Slice[]) => string> = {
  // The store's types are inferred from its slices, as they are in Redux Toolkit.
  everycase: (slices) =>
    withCombinedCases(slices, `const store = createStore(cases, { ${initialState(slices)} })`),

  // The app also declares a wider state and its own union, with an action across slices.
  'everycase-declared': (slices) =>
    withCombinedCases(
      slices,
      `type State = { version: number; ${lines(slices, ({ name }) => `${name}: ${name}State`)} }
      type Action = { type: 'upgrade' } ${lines(slices, ({ name }) => `| ${name}Action`)}
      const all: Cases<State, Action> = { ...cases, upgrade: (state) => ({ ...state, version: 2 }) }
      const store = createStore(all, { version: 1, ${initialState(slices)} })`,
    ),

  'redux-toolkit': (slices) => `
    import { configureStore, createSlice, type PayloadAction } from '@reduxjs/toolkit'
    ${lines(
      slices,
      ({ name, actions }) => `
      type ${name}State = { ${name}Total: number }
      const ${name}Initial: ${name}State = { ${name}Total: 0 }
      const ${name} = createSlice({ name: '${name}', initialState: ${name}Initial, reducers: {
        ${lines(actions, ({ type, field }) => `${type}(state, action: PayloadAction<{ ${field}: number }>) { state.${name}Total += action.payload.${field} },`)}
      } })`,
    )}
    const store = configureStore({ reducer: { ${lines(slices, ({ name }) => `${name}: ${name}.reducer,`)} } })
    ${lines(slices, ({ name, actions }) => lines(actions, ({ type, field }) => `store.dispatch(${name}.actions.${type}({ ${field}: 1 }))`))}
    ${readState(slices)}`,
}

/** The slices, joined as `cases`, then the code that makes `store`, then its uses. */
function withCombinedCases(slices: Slice[], store: string): string {
  return `
    import { combineCases, createStore, type Cases } from 'everycase'
    ${lines(
      slices,
      ({ name, actions }) => `
      type ${name}State = { ${name}Total: number }
      type ${name}Action = ${lines(actions, ({ type, field }) => `| { type: '${type}'; ${field}: number }`)}
      const ${name}Initial: ${name}State = { ${name}Total: 0 }
      const ${name}: Cases<${name}State, ${name}Action> = {
        ${lines(actions, ({ type, field }) => `${type}: (state, action) => ({ ${name}Total: state.${name}Total + action.${field} }),`)}
      }`,
    )}
    const cases = combineCases({ ${lines(slices, ({ name }) => `${name},`)} })
    ${store}
    ${lines(slices, ({ actions }) => lines(actions, ({ type, field }) => `store.dispatch({ type: '${type}', ${field}: 1 })`))}
    ${readState(slices)}`
}

function initialState(slices: Slice[]): string {
  return lines(slices, ({ name }) => `${name}: ${name}Initial,`)
}

function readState(slices: Slice[]): string {
  return lines(slices, ({ name }) => `store.getState().${name}.${name}Total.toFixed()`)
}

export const slicesLibraries = Object.keys(programs)

export function writeSlices(library: string, sliceCount: number, actionsEach: number): string {
  const slices = Array.from({ length: sliceCount }, (_, slice) => ({
    name: `slice${slice}`,
    actions: Array.from({ length: actionsEach }, (_, n) => ({
      type: `action${slice}_${n}`,
      field: `field${slice}_${n}`,
    })),
  }))
  return programs[library]?.(slices) ?? ''
}
