import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { PROJECT_FOLDER } from './command-line.mjs'

const DAILY_LOAN =
  'principal=900000&term=12&paymentFrequency=daily&start=2026-01-31&dayCount=act-act&solve=rate&payment=300&quoted=123.45'

const ENTRIES = Array.from({ length: 3000 }, (_, index) => ({
  date: new Date(Date.UTC(2010, 0, 1 + index)).toISOString().slice(0, 10),
  label: index % 30 === 29 ? 'Interest' : 'Transfer',
  amount: index % 2 ? '30.25' : '-30.00',
}))

const FLOWS = ENTRIES.map(({ date, amount }) => `${date} ${amount}`).join('\n')
const CSV = ENTRIES.map(({ date, label, amount }) => `${date},${label},${amount}`).join('\n')
const OFX = `<OFX><STMTRS>${ENTRIES.map(
  ({ date, label, amount }) =>
    `<STMTTRN><DTPOSTED>${date.replaceAll('-', '')}<TRNAMT>${amount}<NAME>${label}</STMTTRN>`,
).join('')}</STMTRS></OFX>`

/**
 * Enough of each kind of long work to have its code compiled.
 *
 * @type {[path: string, upload?: string][]}
 */
const EXERCISES = [
  [`/loan?${DAILY_LOAN}`],
  [`/api/v1/loan.csv?${DAILY_LOAN}`],
  ['/api/v1/loan.xlsx?principal=900000&rate=5&term=30'],
  ['/card/loan?principal=900000&rate=5&term=30'],
  [`/rate-of-return?flows=${encodeURIComponent(FLOWS)}&quoted=5`],
  ['/api/v1/daily-interest?principal=9000', CSV],
  ['/api/v1/daily-interest?principal=9000', OFX],
  ['/send/daily-interest', `2009-12-31,Opening balance,9000.00\n${CSV}`],
  ['/api/v1/check?principal=9000', CSV],
  ['/check?sample=short'],
  ['/search?q=loan'],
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
  const results = readdirSync(join(PROJECT_FOLDER, 'content', 'guides')).map((file) => [
    `/${file.replace('.mdx', '')}?open=1`,
  ])
  for (const [path, upload] of [...results, ...EXERCISES]) {
    const body = new FormData()
    body.set('file', new File([upload ?? ''], 'statement'))
    const request = upload ? { method: 'POST', body } : {}
    const reply = await fetch(`http://127.0.0.1:${port}${path}`, request)
    await reply.arrayBuffer()
    if (!reply.ok) console.warn(`Warming up: ${path?.split('?')[0]} gave status ${reply.status}.`)
  }
  server.close()
}
