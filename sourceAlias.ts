import { fileURLToPath } from 'node:url'
import type { Alias } from 'vite'

const source = fileURLToPath(new URL('src', import.meta.url))

/** Resolves `everycase` and its entries to the source, so tests and examples need no build. */
export const sourceAlias: Alias[] = [
  { find: /^everycase$/, replacement: `${source}/core/index.ts` },
  { find: /^everycase\/(\w+)$/, replacement: `${source}/$1/index.ts` },
]
