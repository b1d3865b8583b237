import AxeBuilder from '@axe-core/playwright'
import { expect, test } from '@playwright/test'
import { TOPICS } from '../lib/topics/registry'
import { finishLayout, widthWhenUnfolded } from './measures'
import { sitemapPaths } from './site-map'

const RULES = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice']

const BY_LOOK = [
  'color-contrast',
  'link-in-text-block',
  'target-size',
  'scrollable-region-focusable',
]

const STATES = [
  '/',
  '/topics',
  '/rates',
  '/rates/ecb-deposit?on=1900-01-01',
  '/search?q=apr',

  '/compounding-frequency',
  '/loan?principal=9000&rate=5&term=3&extra=9&country=IN&b.rate=4&c.term=2&d.rate=6',

  '/no-such-page',
  '/debt-payoff',
  '/mortgage?price=400000&down=5&downUnit=percent&rate=66&term=360&country=other',
  '/simple-interest?principal=5000&rate=4&start=2026-03-01&end=2026-03-31&b.rate=5&name=Ally&b.name=A+credit+union',
  '/?country=IN',
  '/daily-interest?do=sample',
  '/embed/apr',
  '/check',
  '/check?sample=short',
  '/future-value?principal=5abc&rate=0.05&term=1&termUnit=ages',
  '/mortgage?price=300000&down=9000&rate=6&term=3&pmi=1&lumpAt=3&lump=900&start=2027-01-01&open=1&b.rate=5&quoted=9000',
]

for (const [index, path] of STATES.entries()) {
  test(`${path} passes axe, light and dark`, async ({ page }) => {
    // Each scheme meets both widths, across the list.
    const widths = index % 2 === 0 ? [320, 1280] : [1280, 320]
    for (const [position, colorScheme] of ['light', 'dark'].entries()) {
      await page.setViewportSize({ width: widths[position], height: 800 })
      await page.emulateMedia({ colorScheme })
      if (position === 0) await page.goto(path)
      await finishLayout(page)
      // The markup is the same the second time, so only what depends on the look is checked again.
      const axe = new AxeBuilder({ page }).options({ resultTypes: ['violations'] })
      const { violations } = await (position === 0 ? axe.withTags(RULES) : axe.withRules(BY_LOOK))
        .setLegacyMode()
        .analyze()
      expect(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
      ).toEqual([])
    }
  })
}

test('no other page scrolls sideways at 320 pixels', async ({ page, request }) => {
  const huge =
    '/compound-interest?principal=999999999999999&rate=9&term=99&deposit=1&currency=KWD&b.rate=8&quoted=1&open=1'
  // Series of one shape share a layout, so one of each will do.
  const series = ['us-cpi-u', 'us-student-loan', 'australia-cpi'].map((name) => `/rates/${name}`)
  const others = (await sitemapPaths(request)).filter(
    (path) =>
      series.includes(path) || !(TOPICS.includes(path.slice(1)) || path.startsWith('/rates/')),
  )
  for (const path of new Set([...others, ...STATES, huge])) {
    await page.goto(path)
    expect.soft(await widthWhenUnfolded(page), path).toBeLessThanOrEqual(320)
  }
})

test('a long label wraps, and the figure beside it does not', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 })
  for (const path of ['/compound-interest', '/apy']) {
    await page.goto(path)
    const lines = await page
      .locator('.figures dd data')
      .evaluateAll((figures) => figures.map((figure) => figure.getClientRects().length))
    expect(new Set(lines), path).toEqual(new Set([1]))
  }
})
