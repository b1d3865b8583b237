import { fileURLToPath } from 'node:url'
import createMDX from '@next/mdx'
import { bundlerRoot } from './scripts/bundler-root.mjs'
import { responseHeaders } from './scripts/headers.mjs'
import { MDX_PLUGINS } from './scripts/mdx-plugins.mjs'
import { rewriteRules } from './scripts/rewrites.mjs'

async function loader() {
  const { createJiti } = await import('jiti')
  return createJiti(import.meta.url, { fsCache: false })
}

async function headers() {
  const jiti = await loader()
  /** @type {typeof import('./lib/statements/privacy')} */
  const { PRIVATE_PARAMETERS } = await jiti.import('./lib/statements/privacy.ts')
  return responseHeaders({ privateParameters: PRIVATE_PARAMETERS })
}

async function rewrites() {
  const jiti = await loader()
  /** @type {typeof import('./lib/topics/all')} */
  const { CALCULATORS, PARAMETER_NAMES } = await jiti.import('./lib/topics/all.ts')
  const topics = CALCULATORS.map(({ topic }) => topic)
  return { beforeFiles: rewriteRules({ topics, parameterNames: PARAMETER_NAMES }) }
}

/** @type {import('next').NextConfig} */
const config = {
  poweredByHeader: false,
  // `next dev` would otherwise write a file of its own into the project.
  agentRules: false,
  experimental: { agentUpgrade: false },
  turbopack: { root: bundlerRoot(fileURLToPath(new URL('.', import.meta.url))) },
  // The development server would otherwise print each link, amounts and all.
  logging: { incomingRequests: false },
  // Every client gets the title and the card in the <head>, not only the bots that Next knows.
  htmlLimitedBots: /.*/,
  // `npm test` checks the types, so a build need not do it again.
  typescript: { ignoreBuildErrors: true },
  outputFileTracingIncludes: {
    '/**': ['./content/guides/*', './content/rates/*'],
    '/card/*': ['./app/_styles/fonts/*.woff'],
  },
  headers,
  // Only a rewrite may step on the ladder in `scripts/rewrites.mjs`.
  redirects: async () => [
    { source: '/rung/:rung/:topic', destination: '/:topic', permanent: true },
  ],
  rewrites,
}

// Guides are given their components as a prop, so MDX needs no provider.
export default createMDX({ options: { ...MDX_PLUGINS, providerImportSource: '' } })(config)
