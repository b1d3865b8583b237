import { cpus } from 'node:os'
import { passSignalsOn } from '../setup/children.mjs'
import { readArguments, stop } from '../setup/command-line.mjs'
import { ensureDependencies } from '../setup/dependencies.mjs'
import { serveEmptySite, serveSite } from './sites.mjs'

/** @typedef {{ site: import('./sites.mjs').Site, empty: import('./sites.mjs').Site, topics: string[], uploads: typeof import('./uploads') }} Run */

const usage = `Usage: npm run bench -- [part…]

Builds the site and an empty Next page, serves both on the loopback address, and measures them.
The parts, all by default: weight, scores, typing, statement, rendering, scaling, limits, files, load,
luck, verdicts. The rendering part also builds the last release, from Git's history.`

const { positionals } = readArguments({ usage, allowPositionals: true })
passSignalsOn()
await ensureDependencies({ forDevelopment: true })

// Imported only now, as their packages may just have been installed.
const jiti = (await import('jiti')).createJiti(import.meta.url)
const { weight, scores } = await import('./browser.mjs')
const { typing } = await import('./typing.mjs')
const { statement } = await import('./statement.mjs')
const { rendering, limits, files, load } = await import('./server.mjs')
/** @type {typeof import('./scaling')} */
const { scaling } = await jiti.import('./scaling.ts')
/** @type {typeof import('./uploads')} */
const uploads = await jiti.import('./uploads.ts')
/** @type {typeof import('./luck')} */
const { luck } = await jiti.import('./luck.ts')
/** @type {typeof import('./verdicts')} */
const { verdicts } = await jiti.import('./verdicts.ts')
/** @type {typeof import('../../lib/topics/registry')} */
const { TOPICS } = await jiti.import('../../lib/topics/registry.ts')

const parts = Object.entries({
  weight,
  scores,
  typing,
  statement,
  rendering,
  scaling,
  limits,
  files,
  load,
  luck,
  verdicts,
})
if (!positionals.every((asked) => parts.some(([name]) => name === asked))) stop(usage)

const empty = await serveEmptySite()
const site = await serveSite()

console.log(`# ${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`)
for (const [name, measure] of parts) {
  if (positionals.length > 0 && !positionals.includes(name)) continue
  await measure({ site, empty, topics: TOPICS, uploads })
  // Lets the client notice any connection that the server closed while it was busy.
  await new Promise((resolve) => setTimeout(resolve, 500))
}
process.exit()
