import { TOPICS } from '../lib/topics/registry'
import { BUDGETS, weigh } from '../scripts/bench/weight.mjs'
import { expect, test } from './calculator-page'
import { countSheets, embedHeight, widthWhenUnfolded } from './measures'

test.use({ viewport: { width: 430, height: 932 } })

async function expectWithinBudgets({ page, baseURL, path }) {
  const { total, script, urls } = await weigh({ page, url: baseURL + path })
  expect(script).toBeGreaterThan(100_000)
  expect.soft(script).toBeLessThanOrEqual(BUDGETS.script)
  expect.soft(total).toBeLessThanOrEqual(BUDGETS.total)
  expect(urls.filter((url) => !url.startsWith(baseURL) || url.endsWith('.csv'))).toEqual([])
}

async function expectFirstScreens(page) {
  for (const [width, height] of [
    [390, 844],
    [1280, 800],
  ]) {
    await page.setViewportSize({ width, height })
    for (const selector of ['[data-result]', '[data-chart]', '.box input, .box textarea'])
      await expect
        .soft(page.locator(selector).first(), `${selector} at ${width}`)
        .toBeInViewport({ ratio: 1 })
  }
}

test('the home page, the statement check and a guide with small calculators are light', async ({
  page,
  baseURL,
}) => {
  await expectWithinBudgets({ page, baseURL, path: '/' })
  await expectWithinBudgets({ page: await page.context().newPage(), baseURL, path: '/check' })
  await expectWithinBudgets({
    page: await page.context().newPage(),
    baseURL,
    path: '/compounding-frequency',
  })
})

test('the math font is fetched only when a formula nears the screen', async ({ page, baseURL }) => {
  const { urls } = await weigh({ page, url: `${baseURL}/compound-interest` })
  expect(urls.join()).not.toContain('math')
  const font = page.waitForResponse(/math.*woff2/)
  await page.locator('.formula').first().scrollIntoViewIfNeeded()
  expect((await font).ok()).toBe(true)
  // Every part is laid out in the end, whether or not it was scrolled to.
  await expect(page.locator('[data-late]')).toHaveCount(0)
})

test('a guide’s text is sent once', async ({ request }) => {
  const html = await (await request.get('/loan?principal=900')).text()
  expect(html.match(/The short answer<\/h2>/g)).toHaveLength(1)
  expect(html.slice(html.indexOf('self.__next_f.push'))).not.toMatch(/Open this example|mfrac/)
})

// Loading a page is most of the cost, so one load serves every check.
for (const topic of TOPICS) {
  test(`/${topic} is light, and fits a first screen, two sheets, 320 pixels and its embed`, async ({
    page,
    baseURL,
  }) => {
    await expectWithinBudgets({ page, baseURL, path: `/${topic}` })
    await expectFirstScreens(page)
    expect.soft(await countSheets(page), 'sheets').toBeLessThanOrEqual(2)
    expect.soft(await widthWhenUnfolded(page), 'width').toBeLessThanOrEqual(320)
    expect.soft(await embedHeight(page, topic), 'embed').toBeLessThanOrEqual(900)
  })
}
