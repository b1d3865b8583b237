import { execFileSync } from 'node:child_process'
import { median, report, timeRequest } from './report.mjs'
import { COSTLY, PAST_THE_LIMITS } from './requests.mjs'
import { RELEASE, serveRelease } from './sites.mjs'

/** @typedef {import('./bench.mjs').Run} Run */

const RESULT_LINKS = {
  'future-value': 'rate=6&term=5&principal=',
  'compound-interest': 'rate=6&term=30&compounding=monthly&deposit=200&principal=',
  loan: 'rate=7.5&term=5&principal=',
  mortgage: 'down=20&downUnit=percent&rate=6.5&term=30&price=',
}

const WARM_UP = 150
const SAMPLES = 200

/** @param {Run} run */
export async function rendering({ site }) {
  const starts = [(await serveRelease()).origin, site.origin, `${site.origin}/nothing-shown`]
  const rows = []
  for (const [topic, search] of Object.entries(RESULT_LINKS)) {
    // In turn, so that all meet the same conditions. No amount is asked for twice.
    const times = starts.map(() => /** @type {number[]} */ ([]))
    for (let index = 0; index < WARM_UP + SAMPLES; index += 1) {
      for (const [side, start] of starts.entries()) {
        const reply = await timeRequest(`${start}/${topic}?${search}${200_000 + index}`)
        if (index >= WARM_UP) times[side]?.push(reply.milliseconds)
      }
    }
    const [released = NaN, ...ours] = times.map(median)
    const cells = ours.flatMap((time) => [time.toFixed(1), (time / released).toFixed(2)])
    rows.push([`/${topic}`, released.toFixed(1), ...cells])
  }
  report({
    title: 'A result link never seen before',
    headings: ['Topic', `${RELEASE}, ms`, 'Now, ms', 'Ratio', 'Nothing shown, ms', 'Ratio'],
    rows,
  })
}

/** @param {{ title: string, requests: Record<string, string | import('./uploads').Upload>, site: Run['site'] }} list */
async function timeEach({ title, requests, site }) {
  const rows = []
  for (const [name, request] of Object.entries(requests)) {
    const { path, file } =
      typeof request === 'string' ? { path: request, file: undefined } : request
    await site.restart()
    const cold = await timeRequest(site.origin + path, file)
    const warm = []
    while (warm.length < 3) warm.push((await timeRequest(site.origin + path, file)).milliseconds)
    const isRefused = cold.status >= 400 || cold.body.includes('aria-invalid="true"')
    const outcome = `${isRefused ? 'Refused' : 'Answered'}, ${cold.status}`
    rows.push([name, outcome, cold.milliseconds.toFixed(0), median(warm).toFixed(0)])
  }
  report({ title, headings: ['Request', 'Outcome', 'Cold, ms', 'Warm, ms'], rows })
}

/** @param {Run} run */
export async function limits({ site }) {
  await timeEach({ title: 'The costliest requests', requests: COSTLY, site })
  await timeEach({ title: 'Past the limits', requests: PAST_THE_LIMITS, site })
}

/** @param {Run} run */
export async function files({ site, uploads }) {
  await timeEach({ title: 'The costliest uploads', requests: await uploads.costlyUploads(), site })
}

const LOAD_SECONDS = 60
const SLICE_SECONDS = 10
const VISITORS = 8
const MOST_REQUESTS = 50_000

/** @param {Run} run */
export async function load({ site: { origin, pid }, uploads }) {
  const statements = (await uploads.inEveryFormat(200)).map(([, upload]) => upload)
  const links = Object.entries(RESULT_LINKS)
  // Of every 20 requests, one is a CSV file, one a workbook, one JSON, one a card and two are uploads.
  const ask = (/** @type {number} */ number) => {
    const upload = number % 10 === 9 && statements[Math.floor(number / 10) % statements.length]
    if (upload) return timeRequest(origin + upload.path, upload.file)
    const [topic, search] = links[Math.floor(number / 20 + number) % links.length] ?? []
    const path =
      [`/api/v1/${topic}.csv`, `/api/v1/${topic}.xlsx`, `/api/v1/${topic}`, `/card/${topic}`][
        number % 20
      ] ?? `/${topic}`
    return timeRequest(`${origin}${path}?${search}${100_000 + number}`)
  }

  let sent = 0
  const rows = []
  for (let second = SLICE_SECONDS; second <= LOAD_SECONDS; second += SLICE_SECONDS) {
    const end = performance.now() + SLICE_SECONDS * 1000
    const before = sent
    let errors = 0
    const visit = async () => {
      while (performance.now() < end && sent < MOST_REQUESTS) {
        const reply = await ask((sent += 1)).catch(() => undefined)
        if (reply?.status !== 200) errors += 1
      }
    }
    await Promise.all(Array.from({ length: VISITORS }, visit))
    const kilobytes = Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid())]))
    rows.push([second, sent - before, errors, (kilobytes / 1024).toFixed(0)])
  }
  report({ title: 'Load', headings: ['Second', 'Requests', 'Errors', 'Resident memory, MB'], rows })
}
