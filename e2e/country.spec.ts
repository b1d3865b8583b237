import { expect, test } from './calculator-page'

test.use({ locale: 'en-GB' })

test('a first visit takes its country from the browser, with no cookie and no shift', async ({
  page,
  context,
  calculator,
}) => {
  for (const [path, result] of [
    ['/', 'futureValue'],
    ['/loan?utm_source=x', 'payment'],
  ]) {
    await page.goto(path, { waitUntil: 'networkidle' })
    await expect(calculator.result(result)).toContainText('£')
    const shifts = await page.evaluate(() => {
      const observer = new PerformanceObserver(() => {})
      observer.observe({ type: 'layout-shift', buffered: true })
      return observer.takeRecords().length
    })
    expect(shifts).toBe(0)
  }
  expect(await context.cookies()).toEqual([])
})

test('a choice is remembered for bare pages, and a link with inputs ignores it', async ({
  page,
  calculator,
}) => {
  await calculator.open('/loan')
  await page.getByLabel('Country').selectOption({ label: 'India' })
  await expect(calculator.field('principal')).toHaveValue('5,00,000')
  // 1,00,000 × 1.0175^8.
  await calculator.open('/cd')
  await expect(calculator.result('futureValue')).toHaveText('₹1,14,888.18')
  await calculator.open('/loan?principal=1200&rate=0&term=1')
  await expect(calculator.result('payment')).toHaveText('$100.00')
})
