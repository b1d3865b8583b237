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
        if (document.querySelector('.headline')?.textContent?.includes('agree'))
          setTimeout(() => resolve([performance.now() - timeStamp, longest]))
        else requestAnimationFrame(frame)
      }
      requestAnimationFrame(frame)
    }
    addEventListener('change', watch, { once: true, capture: true })
  })
  return { timing }
}

/** @param {import('./bench.mjs').Run} run */
export async function statement({ site, uploads }) {
  const file = {
    name: 'five-years.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from(uploads.statementOf(1000)),
  }
  /** @type {number[][]} */
  const runs = []
  await withBrowser(async (browser) => {
    for (let round = 0; round < 5; round += 1) {
      const page = await browser.newPage(PHONE)
      await page.goto(`${site.origin}/daily-interest`, { waitUntil: 'networkidle' })
      const session = await page.context().newCDPSession(page)
      await session.send('Emulation.setCPUThrottlingRate', { rate: 4 })
      const picker = page.locator('[type=file]')
      // The tap that opens the picker, and the time that it takes to find a file.
      await picker.focus()
      await page.waitForTimeout(2000)
      const next = await page.evaluateHandle(timeVerdict)
      await picker.setInputFiles(file)
      runs.push(/** @type {number[]} */ (await next.evaluate(({ timing }) => timing)))
      await page.close()
    }
  })
  const cells = (/** @type {number} */ column) => {
    const times = runs.map((run) => run[column] ?? NaN)
    return [median(times), Math.max(...times)].map((time) => time.toFixed(0))
  }
  report({
    title: 'A statement of five years and 1,000 rows',
    headings: ['From picking the file', 'Median, ms', 'Slowest, ms'],
    rows: [
      ['To the painted verdict', ...cells(0)],
      ['Longest wait for a frame', ...cells(1)],
    ],
  })
}
