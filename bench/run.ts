// npm run bench -- [start of a suite's name …] [--rounds 5] [--only <pattern>] [--chart <file>]
import { readdirSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { drawChart } from './chart.ts'
import type { Plan } from './plan.ts'
import { printSuite, printTargets, type Results } from './report.ts'
import type { Figures } from './trial.ts'

const CHARTED_SUITE = 'rows-10000-chromium'

const plans: Plan[] = await Promise.all(
  readdirSync(import.meta.dirname, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(async ({ name }) => (await import(`./${name}/plan.ts`)).plan),
)
const suites = plans.flatMap((plan) => plan.suites)
const targets = plans.flatMap((plan) => plan.targets)

const { values: flags, positionals: prefixes } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '5' },
    only: { type: 'string', default: '' },
    chart: { type: 'string' },
  },
})
const rounds = Number(flags.rounds)
const chosen = suites.filter(
  ({ name }) => !prefixes.length || prefixes.some((prefix) => name.startsWith(prefix)),
)
if (!(rounds >= 1)) throw new Error(`--rounds is "${flags.rounds}". Give a number from 1 up.`)
if (!chosen.length)
  throw new Error(`No such suite. Choose from ${suites.map(({ name }) => name).join(', ')}.`)
if (flags.chart && !chosen.some(({ name }) => name === CHARTED_SUITE)) {
  throw new Error(`--chart needs the suite ${CHARTED_SUITE}.`)
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, ${rounds} rounds`)
const results: Results = {}

for (const suite of chosen) {
  const libraries = suite.libraries.filter((library) => new RegExp(flags.only).test(library))
  const trials = libraries.map((library): [string, Figures[]] => [library, []])
  for (let round = 0; round < rounds; round++) {
    // Back and forth, so that a machine that drifts favours nobody.
    for (const [library, figures] of round % 2 ? trials.toReversed() : trials) {
      figures.push(await suite.run(library))
    }
  }
  results[suite.name] = Object.fromEntries(trials)
  printSuite(results, suite.name, suite.baseline)
}

printTargets(results, targets)
if (flags.chart) {
  writeFileSync(
    flags.chart,
    drawChart(results, CHARTED_SUITE, 'Updating one row of 10,000, in Chromium (less is better)'),
  )
}
