import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { nextProgram } from '../setup/build.mjs'
import { run } from '../setup/children.mjs'
import { startServer, waitUntilServing } from '../setup/server.mjs'
import { layOutWorkspace } from '../setup/workspace.mjs'

const EMPTY_SITE = {
  'next.config.mjs': `import { bundlerRoot } from './scripts/bundler-root.mjs'
export default { turbopack: { root: bundlerRoot(process.cwd()) } }`,
  'app/layout.js':
    'export default ({ children }) => <html lang="en"><body>{children}</body></html>',
  'app/page.js': 'export default () => <main><h1>Empty</h1></main>',
}

/** The baseline for rendering: the same page, on demand, without its calculator. It never ships. */
const GUIDE_ALONE = {
  'app/guide-alone/[slug]/page.js': `import { GuidePage } from '../../_components/guide/guide-page'
import { loadGuide } from '../../_guides/guides'
import { guideMetadata } from '../../_guides/metadata'
export const dynamic = 'force-dynamic'
export const generateMetadata = async ({ params }) => guideMetadata({ guide: await loadGuide((await params).slug) })
export default async ({ params }) => <GuidePage guide={await loadGuide((await params).slug)} />`,
}

/**
 * @typedef {{ origin: string, pid: number, stop(): void }} Site
 * @param {{ port: number, files: Record<string, string>, sources?: string[] }} site
 * @returns {Promise<Site>}
 */
async function buildAndServe({ port, files, sources }) {
  const folder = mkdtempSync(join(tmpdir(), 'plain-interest-bench-'))
  const origin = `http://127.0.0.1:${port}`
  layOutWorkspace({ folder, sources })
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
  await run({
    command: [process.execPath, nextProgram(folder), 'build'],
    folder,
    environment: { SITE_URL: origin },
  })
  const server = startServer({ folder, port, host: '127.0.0.1', stdio: 'ignore' })
  await waitUntilServing(origin)
  return {
    origin,
    pid: server.pid ?? 0,
    stop: () => {
      server.kill()
      rmSync(folder, { recursive: true })
    },
  }
}

export const serveSite = () => buildAndServe({ port: 3191, files: GUIDE_ALONE })
export const serveEmptySite = () =>
  buildAndServe({
    port: 3192,
    files: EMPTY_SITE,
    sources: ['scripts/bundler-root.mjs', 'package.json'],
  })
