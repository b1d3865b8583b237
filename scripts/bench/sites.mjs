import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { nextProgram } from '../setup/build.mjs'
import { run } from '../setup/children.mjs'
import { startServer, waitUntilServing } from '../setup/server.mjs'
import { layOutWorkspace } from '../setup/workspace.mjs'

export const RELEASE = 'b91568d'

const EMPTY_SITE = {
  'next.config.mjs': `import { bundlerRoot } from './scripts/bundler-root.mjs'
export default { turbopack: { root: bundlerRoot(process.cwd()) } }`,
  'app/layout.js':
    'export default ({ children }) => <html lang="en"><body>{children}</body></html>',
  'app/page.js': 'export default () => <main><h1>Empty</h1></main>',
}

/** The least that a result link can cost: its answer and its metadata, on a page that shows neither. It never ships. */
const NOTHING_SHOWN = {
  'app/nothing-shown/[slug]/page.js': `export { generateMetadata } from '../../answer/[slug]/page'
export default () => <main />`,
}

/**
 * @typedef {{ origin: string, pid(): number, restart(): Promise<void> }} Site
 * @typedef {{ port: number, files?: Record<string, string>, from?: string, sources?: string[], launch?: typeof startServer }} Plan
 * @param {Plan} plan
 * @returns {Promise<Site>}
 */
async function buildAndServe({ port, files = {}, from, sources, launch = startServer }) {
  const folder = temporaryFolder()
  const origin = `http://127.0.0.1:${port}`
  layOutWorkspace({ folder, from, sources })
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
  await run({
    command: [process.execPath, nextProgram(folder), 'build'],
    folder,
    environment: { SITE_URL: origin },
  })
  async function serve() {
    const started = launch({ folder, port, host: '127.0.0.1', stdio: 'ignore' })
    await waitUntilServing(origin)
    return started
  }
  let server = await serve()
  process.on('exit', () => server.kill())
  return {
    origin,
    pid: () => server.pid ?? 0,
    restart: async () => {
      server.kill('SIGKILL')
      await once(server, 'exit')
      server = await serve()
    },
  }
}

function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'plain-interest-bench-'))
  process.on('exit', () => rmSync(folder, { recursive: true }))
  return folder
}

export const serveSite = () => buildAndServe({ port: 3191, files: NOTHING_SHOWN })

export const serveEmptySite = () =>
  buildAndServe({
    port: 3192,
    files: EMPTY_SITE,
    sources: ['scripts/bundler-root.mjs', 'package.json'],
  })

/** The last release, from Git's history, started as it started itself. */
export async function serveRelease() {
  const from = temporaryFolder()
  const archive = join(from, 'release.tar')
  await run({ command: ['git', 'archive', '--output', archive, RELEASE] })
  await run({ command: ['tar', '-xf', archive], folder: from })
  const own = await import(pathToFileURL(join(from, 'scripts/setup/server.mjs')).href)
  return buildAndServe({ port: 3194, from, launch: own.startServer })
}
