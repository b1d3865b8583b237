import { passSignalsOn, run } from './setup/children.mjs'
import { ensureDependencies } from './setup/dependencies.mjs'
import { ensureChromium, ensureProgram } from './setup/programs.mjs'

passSignalsOn()
await ensureDependencies({ forDevelopment: true })
await ensureChromium()
await ensureProgram({ program: 'ssconvert', debianPackage: 'gnumeric' })
await ensureProgram({ program: 'nginx', debianPackage: 'nginx-light' })
await ensureProgram({ program: 'python3', debianPackage: 'python3' })

// The browser tests build the site as they start it.
for (const script of ['lint', 'types', 'test:unit', 'test:browser'])
  await run({ command: ['npm', 'run', script] })
