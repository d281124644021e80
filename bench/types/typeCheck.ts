// Type-checks a store of many actions, each dispatched once, against each library's declarations.
import { execFileSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { scratch, type Figures } from '../trial.ts'

/** Writes `line` once for each action. */
type Each = (line: (name: string, field: string) => string) => string

const programs: Record<string, (each: Each) => string> = {
  everycase: (each) => `
    import { createStore } from 'everycase'
    type Action = ${each((name, field) => `| { type: '${name}'; ${field}: number }`)}
    const store = createStore<{ total: number }, Action>({
      ${each((name, field) => `${name}: (state, action) => ({ total: state.total + action.${field} }),`)}
    }, { total: 0 })
    ${each((name, field) => `store.dispatch({ type: '${name}', ${field}: 1 })`)}`,

  'redux-toolkit': (each) => `
    import { configureStore, createSlice, type PayloadAction } from '@reduxjs/toolkit'
    const { reducer, actions } = createSlice({ name: 'sum', initialState: { total: 0 }, reducers: {
      ${each((name, field) => `${name}(state, action: PayloadAction<{ ${field}: number }>) { state.total += action.payload.${field} },`)}
    } })
    const store = configureStore({ reducer })
    ${each((name, field) => `store.dispatch(actions.${name}({ ${field}: 1 }))`)}`,

  // It has two ways to dispatch.
  'xstate-store-send': (each) =>
    xstateStore(each) + each((name, field) => `store.send({ type: '${name}', ${field}: 1 })`),
  'xstate-store-trigger': (each) =>
    xstateStore(each) + each((name, field) => `store.trigger.${name}({ ${field}: 1 })`),
}

function xstateStore(each: Each): string {
  return `
    import { createStore } from '@xstate/store'
    const store = createStore({ context: { total: 0 }, on: {
      ${each((name, field) => `${name}: (context, event: { ${field}: number }) => ({ total: context.total + event.${field} }),`)}
    } })
  `
}

export const typeCheckedLibraries = Object.keys(programs)

export function runTypeCheck(library: string, size: number): Figures {
  const each: Each = (line) =>
    Array.from({ length: size }, (_, n) => line(`action${n}`, `field${n}`)).join('\n')
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: [],
    module: 'preserve',
    paths: { everycase: [join(import.meta.dirname, '../../dist/core/index.d.ts')] },
  }
  mkdirSync(scratch, { recursive: true })
  writeFileSync(join(scratch, 'store.ts'), programs[library]?.(each) ?? '')
  writeFileSync(
    join(scratch, 'tsconfig.json'),
    JSON.stringify({ compilerOptions, files: ['store.ts'] }),
  )

  // A type error makes the compiler exit with a failure, which ends the benchmark.
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
  const report = execFileSync(process.execPath, [tsc, '-p', scratch, '--diagnostics'], {
    encoding: 'utf8',
  })
  const milliseconds = (phase: string): number =>
    1000 * Number(new RegExp(`${phase} time:\\s+([\\d.]+)s`).exec(report)?.[1])
  return { check: milliseconds('Check'), wholeRun: milliseconds('Total') }
}
