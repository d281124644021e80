import fc from 'fast-check'

// One seed, so that a property that passes here passes everywhere. Set SEED to try others, and
// RUNS to try more cases.
fc.configureGlobal({
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? 200),
})
