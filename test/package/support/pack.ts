import { existsSync, rmSync } from 'node:fs'
import { cp, mkdtemp, readdir, realpath, symlink } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { TestProject } from 'vitest/node'
import { checkout } from './checkout.js'
import { run } from './run.js'

declare module 'vitest' {
  interface ProvidedContext {
    /** The temporary folder that holds the repository, the tarball and every test's project. */
    workspace: string
    /** A new Git repository with a copy of the working tree, uncommitted changes included. */
    repository: string
    /** What `npm pack` made of that copy. */
    tarball: string
  }
}

/** Packs once for all tests. It builds in a copy, so the checkout's own `dist` plays no part. */
export default async function pack({ provide }: TestProject) {
  const workspace = await realpath(await mkdtemp(join(tmpdir(), 'everycase-package-')))
  // Unlike a teardown, this also runs when packing fails or the run is interrupted.
  process.once('exit', () => rmSync(workspace, { recursive: true, force: true, maxRetries: 5 }))

  const repository = join(workspace, 'repository')
  await copyWorkingTree(repository)
  await commitAll(repository)
  await symlink(join(checkout, 'node_modules'), join(repository, 'node_modules'), 'junction')
  await run(repository, 'npm', ['pack', '--pack-destination', workspace])

  const tarball = (await readdir(workspace)).find((name) => name.endsWith('.tgz'))!
  provide('workspace', workspace)
  provide('repository', repository)
  provide('tarball', join(workspace, tarball))
}

async function copyWorkingTree(target: string) {
  const listing = await run(checkout, 'git', [
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  ])
  const files = listing.split('\0').filter((file) => file && existsSync(join(checkout, file)))
  for (const file of files) await cp(join(checkout, file), join(target, file))
}

async function commitAll(repository: string) {
  const settings = ['user.name=Test', 'user.email=test@example.invalid', 'commit.gpgSign=false']
  const git = (...args: string[]) =>
    run(repository, 'git', [...settings.flatMap((setting) => ['-c', setting]), ...args])

  await git('init', '--template=')
  await git('add', '.')
  await git('commit', '--message', 'Copy the working tree')
}
