import { PHONE, withBrowser } from './browser.mjs'
import { median, report } from './report.mjs'

const TYPING = {
  '30-year mortgage with extras':
    '/mortgage?price=400000&down=40000&rate=6.5&term=30&pmi=0.5&propertyTax=4000&extra=200&lumpAt=24&lump=10000',
  'A dated loan, while its figure is searched for':
    '/loan?principal=300000&rate=6.5&term=30&start=2026-01-01&quoted=1900.17',
  '40 years of weekly deposits':
    '/compound-interest?principal=10000&rate=6.5&term=40&compounding=monthly&deposit=100&depositFrequency=weekly',
}

const STROKES = 40

/** In the page: from the event's own time stamp to just after the first frame that has the new answer. */
function timeNextAnswer() {
  const answer = () => document.querySelector('.headline data')?.getAttribute('value')
  const before = answer()
  const timing = new Promise((resolve) => {
    const wait = (/** @type {Event} */ event) =>
      requestAnimationFrame(() =>
        answer() === before
          ? wait(event)
          : setTimeout(() => resolve(performance.now() - event.timeStamp)),
      )
    for (const type of ['keydown', 'pointermove']) addEventListener(type, wait, { once: true })
  })
  return { timing }
}

/**
 * Each takes hold of a control, and returns what makes one change with it.
 *
 * @type {Record<string, (page: import('@playwright/test').Page) => Promise<(stroke: number) => Promise<void>>>}
 */
const CONTROLS = {
  async Key(page) {
    await page.locator('[name=rate]').tap()
    await page.keyboard.press('End')
    return (stroke) =>
      page.keyboard.press(stroke % 2 === 0 ? String(1 + (stroke % 9)) : 'Backspace')
  },
  async Slider(page) {
    const slider = page.getByRole('slider', { name: 'Interest rate slider' })
    await slider.scrollIntoViewIfNeeded()
    const { x = 0, y = 0, width = 0, height = 0 } = (await slider.boundingBox()) ?? {}
    const moveTo = (/** @type {number} */ share) =>
      page.mouse.move(x + width * share, y + height / 2)
    await moveTo(0.44)
    await page.mouse.down()
    return (stroke) => moveTo(0.2 + (stroke % 7) / 10)
  },
}

/** @param {{ url: string, takeHold: typeof CONTROLS[string] }} trial */
function timeStrokes({ url, takeHold }) {
  return withBrowser(async (browser) => {
    const page = await browser.newPage(PHONE)
    await page.goto(url, { waitUntil: 'networkidle' })
    const session = await page.context().newCDPSession(page)
    await session.send('Emulation.setCPUThrottlingRate', { rate: 4 })
    const change = await takeHold(page)
    await page.waitForTimeout(1500)
    const times = []
    for (let stroke = 0; stroke < STROKES; stroke += 1) {
      const next = await page.evaluateHandle(timeNextAnswer)
      await change(stroke)
      times.push(Number(await next.evaluate(({ timing }) => timing)))
      // The longer pause lets a search begin, so that the next key lands in the middle of it.
      await page.waitForTimeout(url.includes('quoted') ? 450 : 200)
    }
    return times
  })
}

/** @param {import('./bench.mjs').Run} run */
export async function typing({ site }) {
  const rows = []
  for (const [name, link] of Object.entries(TYPING)) {
    for (const [control, takeHold] of Object.entries(CONTROLS)) {
      const times = await timeStrokes({ url: site.origin + link, takeHold })
      const figures = [times[0] ?? NaN, median(times), Math.max(...times)]
      rows.push([name, control, ...figures.map((time) => time.toFixed(0))])
    }
  }
  report({
    title: 'Key or slider to painted answer',
    headings: ['Case', 'Control', 'First, ms', 'Median, ms', 'Slowest, ms'],
    rows,
  })
}
