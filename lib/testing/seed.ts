import * as fc from 'fast-check'

// A fixed seed makes a failure repeatable. To search further: SEED=7 RUNS=2000 npm run test:unit
fc.configureGlobal({
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? 100),
})
