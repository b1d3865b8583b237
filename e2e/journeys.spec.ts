import { readFileSync } from 'node:fs'
import { expect, test } from './calculator-page'

// Every test here runs twice: with scripts on, and with them off.

test('a visitor follows a question to an answer, changes it, and resets it', async ({
  page,
  calculator,
}) => {
  await page.goto('/')
  await page.getByRole('link', { name: 'All calculators and guides' }).click()
  await page.getByRole('link', { name: /What will this sum be worth later/ }).click()
  await calculator.expectResult('futureValue', '13382.26')
  await page.getByRole('textbox', { name: 'Starting amount' }).fill('$2,000')
  await page.getByRole('textbox', { name: 'Interest rate' }).fill('10')
  await page.getByRole('textbox', { name: 'Term' }).fill('2')
  await page.getByRole('textbox', { name: 'Term' }).press('Enter')
  await expect(calculator.result('futureValue')).toHaveText('$2,420.00')
  await expect(page).toHaveTitle(/\$2,420\.00/)
  await page.reload()
  await calculator.expectResult('futureValue', '2420.00')
  await calculator.press('Start again')
  await calculator.expectResult('futureValue', '13382.26')
})

test('bad input is kept, with a message at its field and no result', async ({
  page,
  calculator,
}) => {
  await calculator.open('/future-value')
  await calculator.field('principal').fill('<b>10.000')
  await calculator.calculate()
  await expect(calculator.field('principal')).toHaveAttribute('aria-invalid', 'true')
  await expect(calculator.field('principal')).toHaveAccessibleDescription(
    /Starting amount must be a number/,
  )
  await expect(calculator.field('principal')).toHaveValue('<b>10.000')
  await expect(page.locator('[data-result]')).toHaveCount(0)
})

test('a year opens out into its payments, and closes again', async ({ page, calculator }) => {
  await calculator.open('/loan?principal=2400&rate=0&term=2')
  await calculator.press('Year 2')
  await expect(page.getByRole('row', { name: /^payment 13 / })).toContainText('1,100.00')
  await calculator.press('Show every payment')
  await expect(page.locator('tr.period')).toHaveCount(24)
  await calculator.press('Year 1')
  await expect(page.locator('tr.period')).toHaveCount(12)
})

test('lump sums can be added and removed', async ({ page, calculator }) => {
  await calculator.open('/loan?principal=1200&rate=0&term=1')
  await calculator.openGroup('Extra payments')
  for (const [index, amount] of ['100', '300'].entries()) {
    await calculator.press('Add a lump sum')
    await calculator.field('lumpAt').nth(index).fill('2')
    await calculator.field('lumpAtUnit').nth(index).selectOption('months')
    await calculator.field('lump').nth(index).fill(amount)
  }
  await calculator.calculate()
  await calculator.expectResult('paymentCount', '8')
  await calculator.press('Remove lump sum 1')
  await calculator.expectResult('paymentCount', '9')
  await expect(page.getByLabel('Lump sum', { exact: true })).toHaveValue('300')
})

test('a published rate goes into the field at a click', async ({ page, calculator }) => {
  await calculator.open('/credit-card')
  const button = page.locator('.benchmark button')
  const rate = /[\d.]+/.exec(await button.innerText())[0]
  await button.click()
  await expect(calculator.field('rate')).toHaveValue(rate)
})

test('a month with no price index offers its neighbours', async ({ calculator }) => {
  await calculator.open('/inflation?amount=324.80&from=2025-10&to=2025-12')
  await calculator.press('Use 2025-09')
  await calculator.expectResult('value', '324.05')
})

test('a different figure is explained, and the explanation applied', async ({
  page,
  calculator,
}) => {
  await calculator.open('/loan?principal=200000&rate=7.5&term=15')
  await calculator.press('My bank’s figure is different')
  await page.getByLabel('Their figure').fill('$1,841.03')
  await calculator.field('quoted').last().press('Enter')
  await expect(page.locator('.findings')).toContainText('compounded twice a year')
  await page.locator('[data-match]').first().click()
  await calculator.expectResult('payment', '1841.03')
})

test('a second scenario is compared, kept in the link, and dropped', async ({
  page,
  calculator,
}) => {
  await calculator.open('/future-value')
  await calculator.press('Compare')
  await calculator.field('b.compounding').selectOption('quarterly')
  await calculator.calculate()
  await expect(page.locator('.headline')).toContainText('$86.29 higher than with option A')
  await expect(page).toHaveURL(/b\.compounding=quarterly/)
  await calculator.press('Stop comparing')
  await expect(calculator.result('b.futureValue')).toHaveCount(0)
})

test('the switch carries the inputs to present value', async ({ page, calculator }) => {
  await calculator.open('/future-value?principal=20000&rate=4.5&term=3')
  await page.locator('p.tabs').getByRole('link').click()
  await calculator.expectResult('presentValue', '17525.93')
})

test('too many cash flows for a link still calculate and download', async ({
  page,
  calculator,
  javaScriptEnabled,
}) => {
  await calculator.open('/rate-of-return')
  // A bond bought at par returns its coupon.
  await calculator
    .field('flows')
    .fill(['-100000.00', ...Array(1198).fill('1000.00'), '101000.00'].join('\n'))
  await calculator.calculate()
  await calculator.expectResult('rate', '1.00000000')
  if (javaScriptEnabled) await calculator.press('Share')
  await expect(page.getByText('too much to fit in a link')).toBeVisible()
  const download = page.waitForEvent('download')
  await calculator.press('CSV')
  expect(readFileSync(await (await download).path(), 'utf8')).toContain('\r\n1199,101000.00,')
})

test('a schedule too long for a workbook offers the CSV file instead', async ({
  page,
  calculator,
}) => {
  const workbook = page.getByRole('link', { name: 'Excel workbook' })
  await calculator.open('/loan?principal=9000&rate=6&term=96&paymentFrequency=weekly')
  await expect(workbook).toBeVisible()
  await calculator.field('term').fill('97')
  await calculator.calculate()
  await expect(page.locator('.takeaway')).toContainText('too long for a workbook')
  await expect(workbook).toHaveCount(0)
  await expect(page.getByRole('link', { name: 'CSV', exact: true })).toBeVisible()
})

test('search forgives a typo and knows other names', async ({ page }) => {
  for (const [text, expected] of [
    ['morgage', /^Mortgage calculator/],
    ['laon', /^Loan calculator/],
    ['AER', /AER|APY/],
    ['EMI', /EMI|Loan/],
    ['trailing interest', /trailing/i],
  ]) {
    await page.goto('/search')
    await page.getByRole('searchbox').fill(text)
    await page.getByRole('button', { name: 'Search' }).click()
    await expect(page.locator('.hits a').first()).toContainText(expected)
  }
})

test('a rate can be looked up by date', async ({ page }) => {
  await page.goto('/rates')
  await page.getByRole('link', { name: 'US prime rate' }).click()
  await page.getByLabel('Date').fill('Jan 1, 1960')
  await page.getByRole('button', { name: 'Look it up' }).click()
  await expect(page.getByText('On Jan 1, 1960 it was 5.00%, set on Sep 1, 1959.')).toBeVisible()
})

test('a tab changes the question, starting from the answer that was showing', async ({
  page,
  calculator,
}) => {
  await calculator.open('/loan?principal=1200&rate=0&term=1')
  await calculator.press('Time')
  await expect(calculator.field('payment')).toHaveValue('100')
  await calculator.expectResult('paymentCount', '12')
  await expect(page.getByRole('button', { name: 'Time', exact: true })).toHaveAttribute(
    'aria-pressed',
    'true',
  )
})

test('a rate has a decimal keypad, and a button for its minus', async ({ page, calculator }) => {
  await calculator.open('/future-value?principal=1000&rate=10&term=1')
  await expect(calculator.field('rate')).toHaveAttribute('inputmode', 'decimal')
  await page.getByRole('button', { name: 'Plus or minus' }).first().click()
  await calculator.expectResult('futureValue', '900.00')
})

test('sliders are there only with scripts, and pictures always', async ({
  page,
  calculator,
  javaScriptEnabled,
}) => {
  await calculator.open('/loan')
  await expect(page.getByRole('slider')).toHaveCount(javaScriptEnabled ? 3 : 0)
  await expect(
    page.getByRole('img', { name: /What you repay.*Borrowed: \$25,000\.00/ }),
  ).toBeVisible()
  await expect(page.locator('svg[data-chart=plot]').first()).toContainText(/\$20K.*Half repaid/)
})

test('the country sets the currency, the number format and the words', async ({
  page,
  calculator,
  javaScriptEnabled,
}) => {
  await calculator.open('/loan?principal=1200.60&rate=0&term=1')
  for (const [label, payment] of [
    ['Germany', '100,05 €'],
    ['United Kingdom', '£100.05'],
  ]) {
    await page.getByLabel('Country').selectOption({ label })
    if (!javaScriptEnabled) await calculator.press('Set')
    await expect(calculator.result('payment')).toHaveText(payment)
  }
  await expect(page.locator('summary', { hasText: 'Overpayments' })).toBeVisible()
})

test('an amount in another currency offers to switch', async ({ calculator }) => {
  await calculator.open('/future-value?principal=1&rate=0&term=1')
  await calculator.field('principal').fill('£20,000')
  await calculator.calculate()
  await calculator.press('Switch to GBP')
  await expect(calculator.result('futureValue')).toHaveText('£20,000.00')
})

test('four offers fit a phone side by side, with the best marked', async ({ page, calculator }) => {
  await calculator.open('/future-value?principal=100000&rate=10&term=2&b.rate=20')
  for (const [letter, rate] of [
    ['c', '30'],
    ['d', '0'],
  ]) {
    await calculator.press('Add another option')
    await calculator.field(`${letter}.rate`).fill(rate)
  }
  await calculator.calculate()
  await expect(page.locator('.headline')).toContainText('$25,000.00 higher than with option B')
  await expect(page.getByRole('columnheader', { name: 'Best C' }).first()).toBeVisible()
  const cell = await calculator.result('d.futureValue').boundingBox()
  expect(cell.x + cell.width).toBeLessThan(360)
  expect(cell.height).toBeLessThan(24)
  await calculator.press('Remove C')
  await expect(calculator.result('c.futureValue')).toHaveCount(0)
  await calculator.expectResult('d.futureValue', '100000.00')
})

test('a link with a quoted figure opens at its finding', async ({ page, calculator }) => {
  await calculator.open('/loan?principal=200000&rate=7.5&term=15&quoted=1841.03')
  await expect(page.locator('[data-match]').first()).toBeInViewport()
})

test('a small calculator in a guide answers in place, or else on its own page', async ({
  page,
  calculator,
  javaScriptEnabled,
}) => {
  await calculator.open('/simple-vs-compound-interest')
  await expect(page.locator('[data-result]')).toHaveCount(0)
  await calculator.field('term').fill('2')
  await calculator.field('term').press('Enter')
  // The second year's 7% on the first year's 280.
  await expect(page.locator('.headline')).toContainText('$19.60 higher')
  await expect(page).toHaveURL(
    javaScriptEnabled ? '/simple-vs-compound-interest' : /compound-interest\?.*term=2/,
  )
  if (javaScriptEnabled) await page.getByRole('link', { name: 'Open the full calculator' }).click()
  await calculator.expectResult('futureValue', '4579.60')
})

test('the home page has a live calculator', async ({ calculator }) => {
  await calculator.open('/')
  await calculator.field('rate').fill('0')
  await calculator.field('rate').press('Enter')
  await calculator.expectResult('futureValue', '34000.00')
})

test('a price index leads with inflation, and its ranges are links', async ({ page }) => {
  await page.goto('/rates')
  await expect(page.locator('[data-chart=sparkline]')).toHaveCount(
    await page.locator('tbody tr').count(),
  )
  await page.getByRole('link', { name: /US inflation/ }).click()
  await expect(page.locator('.sentence strong')).toHaveText(/^−?\d+\.\d%$/)
  await page.getByRole('link', { name: '20 years' }).click()
  await expect(page.locator('[data-chart]')).toContainText('Highest: 9.1%, Jun 2022')
})

test('a second figure settles which kind of loan it is', async ({ page, calculator }) => {
  await calculator.open('/loan?principal=174000&rate=4.8&term=20&quoted=1421.00')
  await expect(page.locator('[data-match]')).toHaveCount(2)
  await calculator.press('Add another figure')
  await calculator.field('quoted').nth(1).fill('167,040.00')
  await calculator.field('quotedAs').nth(1).selectOption({ label: 'All the interest' })
  await calculator.field('quoted').last().press('Enter')
  await expect(page.locator('[data-match]')).toHaveCount(1)
  await page.locator('[data-match=exact]').click()
  await expect(calculator.field('repayment')).toHaveValue('flat')
  await calculator.expectResult('interest', '167040.00')
})
