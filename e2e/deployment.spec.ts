import { spawn } from 'node:child_process'
import { once } from 'node:events'
import {
  chmodSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, test } from '@playwright/test'
import { findProgram } from '../scripts/setup/programs.mjs'
import { startServer, waitUntilServing } from '../scripts/setup/server.mjs'

const nginx = findProgram(['nginx'])
test.skip(!nginx, 'nginx is not installed')
test.describe.configure({ mode: 'serial' })

let folder, origin, replicas, proxy
let replicaOutput = ''

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

// The shipped configuration, with only its ports changed.
test.beforeAll(async () => {
  const [front, ...ports] = [await freePort(), await freePort(), await freePort()]
  folder = mkdtempSync(join(tmpdir(), 'nginx-'))
  chmodSync(folder, 0o755)
  const configuration = readFileSync('docs/nginx.conf', 'utf8')
    .replace('8080', `127.0.0.1:${front}`)
    .replace(':3001 ', `:${ports[0]} `)
    .replace(':3002 ', `:${ports[1]} `)
  writeFileSync(join(folder, 'nginx.conf'), configuration)

  replicas = ports.map((port) =>
    startServer({ folder: process.cwd(), port, host: '127.0.0.1', stdio: 'pipe' }),
  )
  for (const stream of replicas.flatMap(({ stdout, stderr }) => [stdout, stderr]))
    stream.on('data', (text) => (replicaOutput += text))
  for (const port of ports) await waitUntilServing(`http://127.0.0.1:${port}/loan?principal=1`)
  proxy = spawn(nginx, ['-p', folder, '-c', 'nginx.conf', '-e', 'error.log', '-g', 'daemon off;'], {
    stdio: 'inherit',
  })
  origin = `http://127.0.0.1:${front}`
  await waitUntilServing(origin)
})

test.afterAll(async () => {
  for (const replica of replicas) replica.kill()
  proxy.kill()
  await once(proxy, 'exit')
  rmSync(folder, { recursive: true })
})

async function get(path, headers) {
  const response = await fetch(origin + path, { headers })
  return {
    status: response.status,
    cache: response.headers.get('x-cache'),
    type: response.headers.get('content-type'),
    text: await response.text(),
  }
}

const QUERY = '?principal=7654321&rate=5&term=1'

test('a repeated link, export or card is a cache hit', async () => {
  for (const path of ['/loan', '/api/v1/loan.xlsx', '/card/loan']) {
    expect([(await get(path + QUERY)).cache, (await get(path + QUERY)).cache], path).toEqual([
      'MISS',
      'HIT',
    ])
  }
})

test('a page’s HTML is never confused with its RSC payload, whichever is cached first', async () => {
  for (const path of ['/cd?_rsc', `/cd${QUERY}&_rsc`]) {
    for (let round = 0; round < 2; round += 1) {
      expect((await get(path, { RSC: '1' })).type).toContain('text/x-component')
      expect((await get(path)).text).toMatch(/^<!DOCTYPE html>/)
    }
  }
})

test('an upload is answered, with scripts off too, and is not kept', async ({
  browser,
  request,
}) => {
  // Ten years of daily deposits: the file outgrows nginx's usual buffers, and so does its address.
  const rows = Array.from({ length: 3650 }, (_, day) => {
    const date = new Date(Date.UTC(2010, 0, 1 + day)).toISOString().slice(0, 10)
    return `${date},${'Transfer '.repeat(40)},7654321.99,${(BigInt(day + 1) * 765432199n).toString().replace(/..$/, '.$&')}`
  })
  const buffer = Buffer.from(['Date,Description,Amount,Balance', ...rows].join('\n'))
  const file = { name: 'statement.csv', mimeType: 'text/csv', buffer }
  const reply = await request.post(`${origin}/api/v1/daily-interest`, {
    multipart: { rate: '0', file },
  })
  expect(Object.values((await reply.json()).results)).toContain('27938275263.50')

  const page = await browser.newPage({ javaScriptEnabled: false })
  await page.goto(`${origin}/daily-interest`)
  await page.getByLabel(/choose your statement/).setInputFiles(file)
  await page.getByRole('button', { name: 'Calculate' }).click()

  await expect(page.locator('textarea[name=entries]')).toHaveValue(/2019-12-29 7654321.99/)
  expect(page.url().length).toBeGreaterThan(80_000)
  await page.close()

  const kept = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  )
  for (const { parentPath, name } of kept)
    expect(readFileSync(join(parentPath, name), 'latin1')).not.toContain('7654321.99')
})

test('stopping a replica loses no request', async () => {
  const statuses = await Promise.all(
    [1, 2, 3].map(async (visitor) => {
      const seen = []
      for (let term = 1; term <= 12; term += 1) {
        const reply = get(`/future-value?principal=7654321&rate=${visitor}&term=${term}`)
        if (visitor === 1 && term === 5) replicas[0].kill('SIGTERM')
        const { status, text } = await reply
        seen.push(text.endsWith('</html>') && status)
      }
      return seen
    }),
  )
  expect(statuses.flat()).toEqual(Array(36).fill(200))
  await expect.poll(() => replicas[0].exitCode ?? replicas[0].signalCode).not.toBeNull()
})

test('a full or unwritable cache puts no address in the log', async () => {
  rmSync(join(folder, 'cache'), { recursive: true })
  await expect(get(`/apy${QUERY}`)).rejects.toThrow()
  expect(readFileSync(join(folder, 'error.log'), 'utf8')).not.toContain('7654321')
  mkdirSync(join(folder, 'cache'))
  chmodSync(join(folder, 'cache'), 0o777)
})

test('a flood is turned away', async () => {
  const replies = await Promise.all(Array.from({ length: 200 }, () => get(`/loan${QUERY}`)))
  expect(replies.map(({ status }) => status)).toContain(429)
})

test('no log has a visitor’s numbers', () => {
  const logs =
    ['access.log', 'error.log'].map((name) => readFileSync(join(folder, name), 'utf8')).join() +
    replicaOutput
  expect(logs).toContain('GET /loan 200 HIT')
  expect(logs).not.toContain('7654321')
})
