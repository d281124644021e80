import { expect, it } from 'vitest'
import { simulate } from './simulate.ts'

const firstSeed = Number(process.env.SEED ?? 1)
const runs = Number(process.env.RUNS ?? 500)

async function findFailures(count: number, release?) {
  const failures: string[] = []
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    await simulate(seed, release).catch((error) => failures.push(`SEED=${seed}: ${error.message}`))
  }
  return failures
}

it('keeps the promise in every seeded run of tabs', { timeout: 0 }, async () => {
  expect(await findFailures(runs)).toEqual([])
})

it('finds the edits that the first release loses', async () => {
  expect((await findFailures(30, 'first')).join()).toMatch(/is lost/)
})
