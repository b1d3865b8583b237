import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { PROJECT_FOLDER } from './command-line.mjs'

const DAILY_LOAN =
  'principal=900000&term=12&paymentFrequency=daily&start=2026-01-31&dayCount=act-act&solve=rate&payment=300&quoted=123.45'

const dated = Array.from({ length: 900 }, (_, index) => {
  const date = new Date(Date.UTC(2020, 0, 1 + index)).toISOString().slice(0, 10)
  return `${date},${index % 2 ? 100.5 : -100}${index % 30 === 29 ? ',Interest' : ''}`
})

/** Enough of each kind of long work to have its code compiled. */
const EXERCISES = [
  `/loan?${DAILY_LOAN}`,
  `/api/v1/loan.csv?${DAILY_LOAN}`,
  '/api/v1/loan.xlsx?principal=900000&rate=5&term=30',
  '/card/loan?principal=900000&rate=5&term=30',
  `/rate-of-return?flows=${encodeURIComponent(dated.join('\n').replaceAll(',Interest', ''))}&quoted=5`,
  `/daily-interest?principal=9000&solve=rate&entries=${encodeURIComponent(dated.join('\n'))}`,
  '/search?q=loan',
]

/**
 * Asks the site for a result of every topic, on a private port. Each guide's figures are then
 * worked out, and no visitor waits for them.
 *
 * @param {import('node:http').RequestListener} handle
 */
export async function warmUp(handle) {
  const server = createServer(handle).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address())
  const results = readdirSync(join(PROJECT_FOLDER, 'content', 'guides')).map(
    (file) => `/${file.replace('.mdx', '')}?open=1`,
  )
  for (const path of [...results, ...EXERCISES])
    await (await fetch(`http://127.0.0.1:${port}${path}`)).arrayBuffer()
  server.close()
}
