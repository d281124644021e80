import { readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { expect, inject, it } from 'vitest'
import type { JsonTestResults } from 'vitest/reporters'
import { pinned } from './support/checkout.js'
import { listFiles } from './support/files.js'
import { copyFromRepository, createProject, readJson } from './support/project.js'
import { run } from './support/run.js'

const tools = pinned(
  'vitest',
  'jsdom',
  'fast-check',
  '@testing-library/dom',
  '@testing-library/react',
  '@testing-library/user-event',
)

const reactVersions = {
  17: {
    react: '17.0.2',
    'react-dom': '17.0.2',
    '@testing-library/dom': '8.20.1',
    '@testing-library/react': '12.1.5',
  },
  18: { react: '18.3.1', 'react-dom': '18.3.1' },
  19: pinned('react', 'react-dom'),
}

/** Tests that mock a module or import the source cannot reach into an installed package. */
function usesOnlyThePackage(file: string) {
  return !/\/src\/|vi\.(mock|doMock)\(/.test(readFileSync(join(inject('repository'), file), 'utf8'))
}

const testFiles = listFiles(join(inject('repository'), 'test/react'))
  .filter((file) => /\.test\.tsx?$/.test(file))
  .map((file) => `test/react/${file}`)
  .filter(usesOnlyThePackage)

it.each(Object.entries(reactVersions))('passes the React tests on React %s', async (_, react) => {
  const project = await createProject({ fixture: 'react', dependencies: { ...tools, ...react } })
  await copyFromRepository(project, 'test/react')
  await copyFromRepository(project, 'test/support')

  await run(project, process.execPath, [
    'node_modules/vitest/vitest.mjs',
    'run',
    ...testFiles,
    '--reporter=dot',
    '--reporter=json',
    '--outputFile=results.json',
  ])

  const results: JsonTestResults = await readJson(join(project, 'results.json'))
  expect(results.testResults.map(({ name }) => relative(project, name)).sort()).toEqual(testFiles)
  expect(results.numPassedTests).toBeGreaterThan(results.numPendingTests)
})
