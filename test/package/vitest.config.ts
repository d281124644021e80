import { defineConfig } from 'vitest/config'

// A first run downloads Next.js and three compilers.
const timeout = 600_000

export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ['*.test.ts'],
    globalSetup: ['support/pack.ts'],
    // The work happens in child processes, so no core need be kept free for Vitest.
    maxWorkers: '100%',
    testTimeout: timeout,
    hookTimeout: timeout,
  },
})
