import { expect, test } from './calculator-page'

// No misleading answers. Every test here runs twice: with scripts on, and with them off.

async function fill(calculator, texts) {
  for (const [name, text] of Object.entries(texts)) await calculator.field(name).first().fill(text)
  await calculator.calculate()
}

test('the example’s payments never count in a visitor’s payoff', async ({ calculator }) => {
  await calculator.open('/loan-payoff')
  await expect(calculator.headline).toContainText(/Example.*8 payments/)
  await expect(calculator.field('payment')).toBeVisible()
  await fill(calculator, { principal: '14600', rate: '10', start: '2027-01-01', end: '2027-01-31' })
  // 4 a day, for 30 days.
  await calculator.expectResult('payoff', '14720.00')
  await expect(calculator.headline).toContainText(/^\s*Paying it off.*no payments/)
})

test('nor do its debts, its entries or its cash flows', async ({ calculator }) => {
  await calculator.open('/debt-payoff')
  await fill(calculator, { debtBalance: '3000', debtRate: '0', debtMinimum: '100' })
  await calculator.expectResult('paymentCount', '30')

  await calculator.open('/daily-interest')
  await fill(calculator, { principal: '3650', rate: '10', end: '2026-01-31' })
  await calculator.expectResult('interest', '30.00')

  await calculator.open('/rate-of-return')
  await expect(calculator.field('flows')).toHaveValue('')
})

test('an untouched example keeps its rows while it is looked through', async ({
  page,
  calculator,
}) => {
  await calculator.open('/debt-payoff')
  await calculator.press('Year 1')
  await expect(page.locator('tr.period')).toHaveCount(12)
  await expect(calculator.headline).toContainText('Example')
  await expect(calculator.field('debtBalance').first()).toHaveValue('')
})

test('two dates show their days, and both can be counted', async ({ page, calculator }) => {
  await calculator.open('/simple-interest?principal=3650&rate=10&term=1')
  await calculator.press('Use dates instead')
  await fill(calculator, { start: 'March 1, 2026', end: '3/31/2026' })
  await expect(page.getByText('30 days, not counting Mar 31.')).toBeVisible()
  await calculator.expectResult('interest', '30.00')
  await calculator.press('Count Mar 31 too')
  await calculator.expectResult('interest', '31.00')
  await expect(page.getByText('31 days, from Mar 1 through Mar 31.')).toBeVisible()
  await calculator.press('Leave out Mar 31')
  await calculator.expectResult('interest', '30.00')
})

test('a change of rate is typed in years, and the headline names the highest payment', async ({
  calculator,
}) => {
  await calculator.open('/loan?principal=3000&rate=0&term=3&paymentFrequency=annually')
  await calculator.openGroup('Rate changes')
  await calculator.press('Add a rate change')
  await fill(calculator, { newRateFrom: '2', newRate: '10' })
  // 1,000 is left after two years, and earns 100 in the third.
  await expect(calculator.headline).toContainText('The payment rises to $1,100.00 after 2 years')
})

test('an unlikely term or rate is answered, with a question and its mend', async ({
  page,
  calculator,
}) => {
  await calculator.open('/mortgage?principal=200000&rate=6&term=30')
  await fill(calculator, { term: '360', rate: '60' })
  await expect(page.getByText('Did you mean 360 months?')).toBeVisible()
  await expect(calculator.headline).toContainText(/\$10,000\.00.*That looks unusual/)
  await calculator.press('Use 360 months')
  await calculator.press('Use 6%')
  // The textbook payment on 200,000 at 6% for 30 years.
  await calculator.expectResult('payment', '1199.10')
  await expect(page.locator('.question')).toHaveCount(0)
})

test('a payment that never clears a card is itself the answer', async ({ calculator }) => {
  await calculator.open('/credit-card?balance=5000&rate=24&payment=50')
  await expect(calculator.headline).toContainText('That never pays it off')
})

test('a card is not spoken of as savings', async ({ page, calculator }) => {
  await calculator.open(
    '/daily-interest?account=card&principal=900&rate=22&start=2026-03-01&end=2026-03-31',
  )
  await expect(page.locator('.bench')).not.toContainText(/APY earned|savings rate|inflation/)
})

test('the next question is about the same loan', async ({ page, calculator }) => {
  await calculator.open('/mortgage?price=250000&down=50000&rate=4.3&term=25&country=GB')
  await page.getByRole('link', { name: 'What would paying £100 more a month save?' }).click()
  await expect(calculator.headline).toContainText(
    'Paying £100 more a month on £200,000 at 4.3% saves',
  )
})

test('a lump sum shows a shorter term beside a lower payment', async ({ page, calculator }) => {
  await calculator.open('/loan?principal=20000&rate=6&term=5&lumpAt=24&lump=5000')
  await expect(calculator.field('lumpAt')).toHaveValue('2')
  await expect(calculator.field('lumpAtUnit')).toHaveValue('years')
  await expect(page.locator('.glance')).toContainText(/Finish .* sooner.*Cut the payment to/)
})

test('Back keeps the home page’s figures', async ({ page, calculator, javaScriptEnabled }) => {
  await calculator.open('/')
  await calculator.field('principal').fill('777')
  await calculator.field('rate').fill('0')
  await calculator.field('rate').press('Enter')
  await calculator.expectResult('futureValue', '24777.00')
  await page.getByRole('link', { name: 'Topics', exact: true }).click()
  await page.waitForURL('/topics')
  // Without scripts, the answer was a page of its own.
  for (const path of javaScriptEnabled ? ['/'] : ['/compound-interest', '/']) {
    await page.goBack()
    await expect(page).toHaveURL(({ pathname }) => pathname === path)
  }
  await expect(calculator.field('principal')).toHaveValue('777')
})

test('what option B takes from option A is in sight, and can be left out', async ({
  page,
  calculator,
}) => {
  await calculator.open(
    '/car-loan?price=2700&fees=300&rate=0&term=3&paymentFrequency=annually&newRateFrom=3&newRate=10',
  )
  await calculator.press('Compare')
  await expect(calculator.field('b.fees')).toBeVisible()
  await expect(page.locator('#scenario-b')).toContainText(
    'This option has the same ones as option A.',
  )
  await calculator.press('Leave them out')
  await fill(calculator, { 'b.fees': '0' })
  // A also pays its fee of 300, and 10% on its last 1,000.
  await expect(calculator.headline).toContainText(/Option B.*\$400\.00 lower/)
  await page.reload()
  await expect(calculator.headline).toContainText(/Option B.*\$400\.00 lower/)
})

test('a payoff can be asked for today, and its link keeps the day', async ({
  page,
  calculator,
}) => {
  await calculator.open('/loan-payoff?principal=900&rate=0&start=2020-01-01&end=2020-02-01')
  const today = () => new Date().toLocaleDateString('sv')
  const days = [today()]
  await calculator.press('Use today')
  await expect(page).not.toHaveURL(/end=(2020|today)/)
  expect([...days, today()]).toContain(new URL(page.url()).searchParams.get('end'))
})
