import { runTrial, type Figures, type Host } from './trial.ts'
import { runTypeCheck, typeCheckedLibraries } from './typeCheck.ts'

export interface Suite {
  name: string
  libraries: string[]
  /** The library that the others are compared with. */
  baseline: string
  run: (library: string) => Figures | Promise<Figures>
}

const libraries = {
  rows: [
    'useState',
    'everycase-itemAt',
    'everycase-at',
    'everycase-selector',
    'jotai',
    'zustand',
    'react-redux',
    'xstate-store',
  ],
  dispatch: ['everycase', 'redux', 'zustand', 'xstate-store', 'jotai'],
  saving: ['everycase', 'zustand'],
  paths: ['everycase'],
}

function suite(
  folder: keyof typeof libraries,
  baseline: string,
  size = 0,
  host: Host = 'node',
): Suite {
  return {
    name: [folder, size, host === 'node' ? '' : host].filter(Boolean).join('-'),
    libraries: libraries[folder],
    baseline,
    run: (library) => runTrial(folder, library, host, size),
  }
}

export const suites: Suite[] = [
  ...[1000, 10_000, 100_000].map((size) => suite('rows', 'zustand', size, 'jsdom')),
  suite('rows', 'zustand', 10_000, 'chromium'),
  suite('dispatch', 'redux'),
  ...[10_000, 100_000].map((size) => suite('saving', 'zustand', size)),
  ...[10_000, 100_000, 200_000].map((size) => suite('paths', 'everycase', size)),
  {
    name: 'types-500',
    libraries: typeCheckedLibraries,
    baseline: 'everycase',
    run: (library) => runTypeCheck(library, 500),
  },
]
