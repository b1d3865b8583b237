import { Worker } from 'node:worker_threads'
import type { Reply, Upload } from './answer-upload'
import { createPool } from './pool'

/** A wait and a run together stay inside the 15 seconds that `docs/nginx.conf` allows a reply. */
export const onThread = createPool<Upload, Reply>(
  () =>
    new Worker(new URL('./thread.ts', import.meta.url), {
      resourceLimits: { maxOldGenerationSizeMb: 512 },
    }),
  { threads: 2, waiting: 32, waitMilliseconds: 6000, runMilliseconds: 8000, growthBytes: 800e6 },
)
