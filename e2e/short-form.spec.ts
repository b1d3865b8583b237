import { TOPICS } from '../lib/topics/registry'
import { expect, test } from './calculator-page'

// Every test here runs twice: with scripts on, and with them off.

test('every topic has four folds at most, and no chart among its fields', async ({
  page,
  javaScriptEnabled,
}) => {
  for (const topic of TOPICS) {
    await page.goto(`/${topic}`)
    expect
      .soft(await page.locator('form.calculator details:has(.field)').count(), topic)
      .toBeLessThanOrEqual(4)
    const [fields, chart] = await Promise.all(
      ['.more-fields', '.bench .charted'].map((part) => page.locator(part).boundingBox()),
    )
    expect.soft(chart.y, topic).toBeGreaterThanOrEqual(fields.y + fields.height)
    await expect
      .soft(page.locator('form.calculator').getByRole('button', { name: 'Calculate' }), topic)
      .toHaveCount(javaScriptEnabled ? 0 : 1)
  }
})

test('what to do next stands beside the answer', async ({
  page,
  calculator,
  javaScriptEnabled,
}) => {
  await calculator.open('/mortgage')
  for (const name of ['My bank’s figure is different', 'Compare'])
    await expect(page.getByRole('button', { name })).toBeInViewport({ ratio: 1 })
  await expect(
    page.getByRole(javaScriptEnabled ? 'button' : 'link', { name: 'Share' }),
  ).toBeInViewport({ ratio: 1 })
})

test('a mortgage offers typical bills, and asks about insurance under 20% down', async ({
  page,
  calculator,
}) => {
  await calculator.open('/mortgage?price=400000&down=20&downUnit=percent&rate=0&term=25')
  await expect(calculator.field('pmi')).toBeHidden()
  await expect(page.getByText(/ATTOM, 2024.*Bankrate, Sep 2025/)).toBeVisible()
  await calculator.press('Use $3,600 tax')
  await calculator.press('Use $2,400 insurance')
  await calculator.field('down').fill('10')
  await calculator.calculate()
  await expect(page.getByText('Will you pay mortgage insurance')).toBeVisible()
  await expect(calculator.headline).toContainText('before any PMI')
  await calculator.press('Use 0.7%')
  // 1,200 of loan, 300 of tax, 200 of insurance, and 360,000 × 0.7% ÷ 12.
  await calculator.expectResult('monthlyOutlay', '1910.00')
})

test('a mortgage takes the amount borrowed in one tap', async ({ calculator }) => {
  await calculator.open('/mortgage')
  await calculator.press('Enter the amount borrowed instead')
  await expect(calculator.field('principal')).toHaveValue('320,000')
  await expect(calculator.field('down')).toHaveCount(0)
})

test('options can be named, and the names go in the link', async ({ page, calculator }) => {
  await calculator.open('/future-value?principal=1000&rate=10&term=1')
  await calculator.press('Compare')
  await calculator.field('name').fill('Old bank')
  await calculator.field('b.name').fill('<b>New')
  await calculator.field('b.rate').fill('12')
  await calculator.calculate()
  await expect(page).toHaveURL(/name=Old\+bank/)
  await page.reload()
  await expect(calculator.headline).toContainText(
    /<b>New ends with the most.*\$20\.00 higher than with Old bank/,
  )
  await expect(page.locator('#scenario-b')).toContainText('Future value: $1,120.00')
})

test('a country brings its title, words and example, and folds what means nothing there', async ({
  page,
  calculator,
  javaScriptEnabled,
}) => {
  await calculator.open('/mortgage')
  await page.getByLabel('Country').selectOption({ label: 'India' })
  if (!javaScriptEnabled) await calculator.press('Set')
  await expect(page.locator('h1')).toHaveText('Home loan EMI calculator')
  await expect(calculator.field('principal')).toHaveValue('50,00,000')
  await expect(calculator.field('propertyTax')).toBeHidden()
  await expect(page.locator('form.calculator')).not.toContainText(/Points|APY|PMI/)

  await calculator.open('/refinance?country=GB')
  await expect(page.locator('h1')).toHaveText('Remortgage calculator')
  await expect(page.locator('.colophon')).toContainText('to the penny')
})

test('any other currency is under the country control', async ({
  page,
  calculator,
  javaScriptEnabled,
}) => {
  await calculator.open('/loan?principal=1200&rate=0&term=1')
  await page.getByLabel('Country').selectOption({ label: 'Other currency' })
  if (!javaScriptEnabled) await calculator.press('Set')
  await page.getByLabel('Currency', { exact: true }).selectOption('KWD')
  await calculator.calculate()
  await calculator.expectResult('payment', '100.000')
})

test('the home page names the main calculators on a phone’s first screen', async ({ page }) => {
  await page.goto('/')
  const favorites = page.getByRole('navigation', { name: 'Calculators' })
  for (const name of [
    /^Mortgage/,
    /^Loan Payments/,
    /^Savings What/,
    /^Credit card/,
    /^Retirement/,
    /^Check a statement/,
  ])
    await expect(favorites.getByRole('link', { name })).toBeInViewport({ ratio: 1 })

  await page.goto('/?country=IN')
  await page.getByRole('link', { name: 'Fixed deposit (FD)' }).click()
  await expect(page.locator('h1')).toHaveText('FD calculator')
})

test('choosing a country on the home page stays there, with what was typed', async ({
  page,
  calculator,
  javaScriptEnabled,
}) => {
  await calculator.open('/')
  await calculator.field('principal').fill('777')
  await page.getByLabel('Country').selectOption({ label: 'India' })
  if (!javaScriptEnabled) await calculator.press('Set')
  await expect(calculator.headline).toContainText('₹777')
  await expect(page.getByRole('link', { name: /^Home loan EMI/ })).toBeVisible()
})

test('Share says where the link is', async ({ page, calculator, javaScriptEnabled }) => {
  test.skip(javaScriptEnabled, 'With scripts it shares or copies the link.')
  await calculator.open('/loan?principal=900&rate=5&term=2&extra=')
  const note = page.getByText('This page’s address is your link')
  await expect(note).toBeHidden()
  await page.getByRole('link', { name: 'Share' }).click()
  await expect(note).toBeInViewport()
  await expect(page).toHaveURL('/loan?principal=900&rate=5&term=2#share')
})

test('a link to the home page gives its country’s example, whatever else it carries', async ({
  calculator,
}) => {
  await calculator.open('/?country=GB&term=savings+calculator')
  await expect(calculator.headline).toContainText('£10,000 plus £200 a month')
})
