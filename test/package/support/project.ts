import { cp, mkdtemp, readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { inject } from 'vitest'
import { run } from './run.js'

interface ProjectOptions {
  /** The folder of `fixtures` that holds the project's own files. */
  fixture?: string
  /** Exact versions. `everycase` comes from the tarball unless it is named here. */
  dependencies?: Record<string, string>
  installFlags?: string[]
}

/** Makes a user's project outside the checkout, installs the package there, and gives its path. */
export async function createProject({ fixture, dependencies, installFlags = [] }: ProjectOptions) {
  const project = await mkdtemp(join(inject('workspace'), `${fixture ?? 'empty'}-`))
  if (fixture) {
    await cp(join(import.meta.dirname, '../fixtures', fixture), project, { recursive: true })
  }
  await writeJson(join(project, 'package.json'), {
    name: 'consumer',
    private: true,
    type: 'module',
    dependencies: { everycase: pathToFileURL(inject('tarball')).href, ...dependencies },
  })
  // Our lock file pins the project's indirect dependencies. npm ignores the entries it has no use for.
  const lock = await readJson(join(inject('repository'), 'package-lock.json'))
  // The peers of a version that the project does not want would keep npm from replacing it.
  for (const [name, version] of Object.entries(dependencies ?? {})) {
    const path = `node_modules/${name}`
    if (lock.packages[path]?.version !== version) delete lock.packages[path]
  }
  await writeJson(join(project, 'package-lock.json'), lock)
  await run(project, 'npm', ['install', '--no-audit', '--no-fund', ...installFlags])
  return project
}

export async function copyFromRepository(project: string, path: string) {
  await cp(join(inject('repository'), path), join(project, path), { recursive: true })
}

export async function readJson(path: string) {
  return JSON.parse(await readFile(path, 'utf8'))
}

export function writeJson(path: string, value: unknown) {
  return writeFile(path, JSON.stringify(value))
}
