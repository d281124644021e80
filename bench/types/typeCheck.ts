// Type-checks a program against the declarations of the library that it imports.
import { execFileSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { scratch, type Figures } from '../trial.ts'

export function runTypeCheck(program: string): Figures {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: [],
    module: 'preserve',
    paths: { everycase: [join(import.meta.dirname, '../../dist/core/index.d.ts')] },
  }
  mkdirSync(scratch, { recursive: true })
  writeFileSync(join(scratch, 'store.ts'), program)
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
