import { median, report } from './report.mjs'
import { PHONE, withBrowser } from './browser.mjs'

/** In the page: from the picking of a file to just after the first frame with its verdict, and the longest wait for a frame. */
function timeVerdict() {
  const timing = new Promise((resolve) => {
    const watch = (/** @type {Event} */ { timeStamp }) => {
      let [last, longest] = [timeStamp, 0]
      const frame = () => {
        const now = performance.now()
        ;[last, longest] = [now, Math.max(longest, now - last)]
        if (document.querySelector('[data-verdict]'))
          setTimeout(() => resolve([performance.now() - timeStamp, longest]))
        else requestAnimationFrame(frame)
      }
      requestAnimationFrame(frame)
    }
    addEventListener('change', watch, { once: true, capture: true })
  })
  return { timing }
}

/**
 * @param {import('@playwright/test').Browser} browser
 * @param {{ url: string, files: (string | Uint8Array)[], rate: number }} trial
 */
async function timeOnce(browser, { url, files, rate }) {
  const page = await browser.newPage(PHONE)
  await page.goto(url, { waitUntil: 'networkidle' })
  const session = await page.context().newCDPSession(page)
  await session.send('Emulation.setCPUThrottlingRate', { rate })
  const picker = page.locator('[type=file]')
  // The tap that opens the picker, and the time that it takes to find a file.
  await picker.focus()
  await page.waitForTimeout(2000)
  const next = await page.evaluateHandle(timeVerdict)
  await picker.setInputFiles(
    files.map((file, at) => ({ name: `${at}`, mimeType: 'text/plain', buffer: Buffer.from(file) })),
  )
  const times = /** @type {number[]} */ (await next.evaluate(({ timing }) => timing))
  await page.close()
  return times
}

/**
 * Chromium throttles a page's thread and not its worker's. So the last row stands for a device on
 * which everything is four times slower.
 *
 * @param {string} title
 * @param {{ url: string, files: (string | Uint8Array)[] }} trial
 */
async function timeFiles(title, trial) {
  const [throttled, free] = await withBrowser(async (browser) => {
    /** @type {[number[][], number[][]]} */
    const runs = [[], []]
    for (let round = 0; round < 5; round += 1) {
      runs[0].push(await timeOnce(browser, { ...trial, rate: 4 }))
      runs[1].push(await timeOnce(browser, { ...trial, rate: 1 }))
    }
    return runs
  })
  const cells = (/** @type {number[]} */ times) =>
    [median(times), Math.max(...times)].map((time) => time.toFixed(0))
  report({
    title,
    headings: ['From picking the file', 'Median, ms', 'Slowest, ms'],
    rows: [
      ['To the painted verdict, at 4× throttling', ...cells(throttled.map(([time = NaN]) => time))],
      ['Longest wait for a frame', ...cells(throttled.map(([, wait = NaN]) => wait))],
      [
        'Four times the whole wait with no throttling',
        ...cells(free.map(([time = NaN]) => 4 * time)),
      ],
    ],
  })
}

/** @param {import('./bench.mjs').Run} run */
export async function statement({ site, uploads }) {
  const url = `${site.origin}/check`
  await timeFiles('A statement of five years and 1,000 rows', {
    url,
    files: [uploads.statementOf(1000)],
  })
  await timeFiles('A year of PDFs: 12 files and 48 pages', {
    url,
    files: await uploads.yearOfPdfs(),
  })
}
