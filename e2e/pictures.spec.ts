import { faultsOf, pointsOfPath } from '../lib/testing/picture-rules'
import { TOPICS } from '../lib/topics/registry'
import { expect, test } from './calculator-page'

test('on a wide screen, the answer and its chart stay in view while the form scrolls', async ({
  page,
  calculator,
}) => {
  await page.setViewportSize({ width: 1280, height: 800 })
  await calculator.open(
    '/mortgage?price=300000&rate=6&term=30&hoa=10&fees=5&extra=5&start=2027-01-01',
  )
  await calculator.field('start').focus()
  await expect(page.locator('.headline')).toBeInViewport({ ratio: 1 })
  await expect(page.locator('.charted [data-chart]')).toBeInViewport({ ratio: 1 })
})

test('Recharts loads only for a read-out, and its dots fall on the drawn line', async ({
  page,
  calculator,
}) => {
  await calculator.open('/future-value?principal=1000&rate=10&term=8')
  const chart = page.locator('.charted [data-chart]')
  await chart.scrollIntoViewIfNeeded()
  await expect(page.locator('.recharts-surface')).toHaveCount(0)
  const box = await chart.boundingBox()
  await page.mouse.move(box.x + box.width - 3, box.y + 100)
  await expect(page.locator('.figures-here')).toContainText(/Year 8.*Interest \$1,143\.59/)
  expect(await chart.boundingBox()).toEqual(box)
  const [drawn, active] = await Promise.all(
    [chart.locator('circle:visible'), page.locator('.recharts-active-dot circle').last()].map(
      (dot) => dot.boundingBox(),
    ),
  )
  expect(Math.hypot(drawn.x - active.x, drawn.y - active.y)).toBeLessThan(1.5)
})

test('the arrow keys read a chart out, and Tab leaves it', async ({ page, calculator }) => {
  await calculator.open('/future-value?principal=1000&rate=10&term=8')
  await page.locator('.charted .plot > div').focus()
  await expect(page.locator('.recharts-surface')).toBeFocused()
  await page.keyboard.press('ArrowRight')
  await expect(page.locator('.figures-here')).toContainText(/Year 1.*Interest \$100\.00/)
  await page.keyboard.press('Tab')
  await expect(page.locator('.figures-here')).toHaveCount(0)
})

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true })

  test('a tap reads a chart out, and moves a slider', async ({ page, calculator }) => {
    await calculator.open('/future-value?principal=1000&rate=10&term=8')
    await page.locator('.charted .plot > div').tap()
    await expect(page.locator('.figures-here')).toContainText(/Year 4.*Interest \$464\.10/)
    await page.getByRole('slider', { name: 'Interest rate' }).tap()
    await expect(calculator.field('rate')).toHaveValue('7.5')
  })
})

/** Runs in the page: each plot as Chromium has laid it out, in pixels from its top left corner. */
function measurePlots() {
  const isShown = (element) => element.getClientRects().length > 0
  return [...document.querySelectorAll('[data-chart=plot]')].filter(isShown).map((svg) => {
    const frame = svg.parentElement.getBoundingClientRect()
    const all = (selector, within = svg) => [...within.querySelectorAll(selector)].filter(isShown)
    const boxOf = (element) => {
      const { left, right, top, bottom } = element.getBoundingClientRect()
      const { x, y } = frame
      return { left: left - x, right: right - x, top: top - y, bottom: bottom - y }
    }
    const at = (...lengths) => lengths.map(({ baseVal }) => baseVal.value)
    return {
      width: frame.width,
      height: frame.height,
      traces: all(':scope > svg > g').map((group) => ({
        tone: group.dataset.tone,
        line: group.lastElementChild.getAttribute('d'),
        area: group.querySelector('.fill')?.getAttribute('d'),
      })),
      labels: all('.label, .mark-label').map((group) => ({
        tone: group.dataset.tone,
        text: group.textContent,
        boxes: all('text', group).map(boxOf),
      })),
      dots: all('[data-widths] circle').map(({ cx, cy, previousElementSibling: before }) => ({
        at: at(cx, cy),
        leadsTo: before?.matches('.leader') ? at(before.x2, before.y2) : undefined,
      })),
      events: all(':scope > circle').map(({ cx, cy }) => at(cx, cy)),
      axisText: all('.upright text, .across text').map((text) => ({
        text: text.textContent,
        ...boxOf(text),
      })),
      clearings: all('.clearing').map(boxOf),
      letterings: all('[data-widths]:has(circle, text)').length,
    }
  })
}

function faultsInPage({ axisText, clearings, letterings, ...plot }) {
  const inPixels = (path) =>
    pointsOfPath(path).map(([x, y]) => [(x * plot.width) / 100, (y * plot.height) / 100])
  const traces = plot.traces.map(({ tone, line, area }) => ({
    tone,
    line: inPixels(line),
    area: area && inPixels(area),
  }))
  const meet = (one, other) =>
    one.left < other.right &&
    other.left < one.right &&
    one.top < other.bottom &&
    other.top < one.bottom
  const holds = (outer, inner) =>
    ['left', 'top'].every((side) => outer[side] <= inner[side] + 1) &&
    ['right', 'bottom'].every((side) => outer[side] >= inner[side] - 1)
  const rows = plot.labels.flatMap(({ text, boxes }) => boxes.map((box) => ({ text, ...box })))
  return [
    ...faultsOf({ ...plot, traces }),
    ...(letterings > 1 ? ['Two letterings are on show'] : []),
    ...rows
      .filter((row) => !clearings.some((clearing) => holds(clearing, row)))
      .map(({ text }) => `A gridline could cross “${text}”`),
    ...[...rows, ...axisText]
      .filter((row) => axisText.some((other) => other !== row && meet(row, other)))
      .map(({ text }) => `“${text}” crosses an axis’s text`),
  ]
}

/** Loans and savings with what bends their lines, from a fixed seed. */
function seededLinks(count) {
  let state = 1
  const whole = (low, high) => low + ((state = (state * 48271) % 2147483647) % (high - low + 1))
  const terms = () => `rate=${whole(4, 48) / 4}&term=${whole(3, 30)}`
  const loan = () => `/loan?principal=${whole(5, 400) * 1000}&${terms()}`
  const saving = () => `/compound-interest?principal=${whole(1, 90) * 1000}&${terms()}`
  const makers = [
    () => `${loan()}&lump=${whole(1, 4) * 1000}&lumpAt=${whole(2, 30)}&extra=${whole(0, 300)}`,
    () => `${loan()}&newRate=${whole(1, 12)}&newRateFrom=${whole(2, 30)}`,
    () => `${loan()}&repayment=interest-only&interestOnlyFor=${whole(6, 30)}`,
    () => `${loan()}&paymentFrequency=annually&currency=EUR&locale=de-DE`,
    () => `${loan()}&b.rate=${whole(1, 12)}&c.term=${whole(3, 30)}&d.rate=${whole(1, 12)}`,
    () => `${saving()}&deposit=${whole(-4, 9) * 100}`,
    () => `${saving()}&b.rate=${whole(1, 12)}`,
    () =>
      `/credit-card?balance=${whole(10, 60) * 100}&rate=${whole(12, 29)}&payment=${whole(2, 6) * 100}`,
  ]
  return Array.from({ length: count }, (_, index) => makers[index % makers.length]())
}

const LINK_SETS = {
  'the examples and their guides': ['/', '/rates/us-cpi-u', ...TOPICS.map((topic) => `/${topic}`)],
  'seeded links': seededLinks(32),
}

for (const [name, links] of Object.entries(LINK_SETS))
  test(`in ${name}, each label is on what it names and crosses nothing`, async ({ page }) => {
    test.slow()
    for (const link of links) {
      await page.goto(link)
      await page.addStyleTag({ content: '[data-late] { content-visibility: visible !important }' })
      for (const width of [320, 390, 1280]) {
        await page.setViewportSize({ width, height: 800 })
        const plots = await page.evaluate(measurePlots)
        expect.soft(plots.length, link).toBeGreaterThan(0)
        expect.soft(plots.flatMap(faultsInPage), `${link} at ${width}`).toEqual([])
      }
    }
  })
