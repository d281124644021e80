import { join } from 'node:path'
import { pinned } from './checkout.js'
import { writeJson } from './project.js'
import { attempt } from './run.js'

const versions = ['5.4.5', pinned('typescript').typescript!, '7.1.2']

/** Each version is installed under an alias, so that one project can have them all. */
export const compilers = versions.map((version) => `typescript-${version}`)

export const compilerDependencies = Object.fromEntries(
  versions.map((version) => [`typescript-${version}`, `npm:typescript@${version}`]),
)

const baseOptions = {
  target: 'ES2022',
  lib: ['ES2023', 'DOM', 'DOM.Iterable'],
  module: 'ESNext',
  moduleResolution: 'Bundler',
  jsx: 'react-jsx',
  types: [],
  strict: true,
  skipLibCheck: false,
  // Checks the declarations of every package, and skips only the compiler's own `lib.*.d.ts`.
  skipDefaultLibCheck: true,
}

/** Gives the compiler's errors, each starting with the path of its file if it has one. */
export async function compile(project: string, compiler: string, files: string[], options: object) {
  const compilerOptions = { ...baseOptions, ...options }
  await writeJson(join(project, 'tsconfig.json'), { compilerOptions, files })
  const tsc = `node_modules/${compiler}/bin/tsc`
  const result = await attempt(project, process.execPath, [tsc, '--pretty', 'false'])
  // An error goes on over the indented lines below it.
  const errors = result.stdout.split(/\n(?=\S)/).filter(Boolean)
  if (result.failed && !errors.length) throw new Error(result.stderr)
  return errors
}
