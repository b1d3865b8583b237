import { expect, test } from './calculator-page'

test('the answer and the address follow the typing, with no request and no history entry', async ({
  page,
  calculator,
}) => {
  await calculator.open('/future-value')
  await calculator.field('term').fill('1')
  await calculator.expectResult('futureValue', '10600.00')
  const entries = await page.evaluate(() => history.length)
  const requests = []
  page.on(
    'request',
    (request) =>
      !request.url().includes('/_next/static/') &&
      !request.url().includes('icon') &&
      requests.push(request.url()),
  )

  await calculator.field('principal').fill('')
  await calculator.field('principal').pressSequentially('2,500')
  await calculator.expectResult('futureValue', '2650.00')
  await expect(page).toHaveURL('/future-value?principal=2500&rate=6&term=1')
  await expect(page.getByRole('status').first()).toHaveText(
    '$2,500 grows to $2,650.00 in 1 year at 6%',
  )
  expect(await page.evaluate(() => history.length)).toBe(entries)
  expect(requests).toEqual([])
})

test('Back returns to what was typed, even straight after the last key', async ({
  page,
  calculator,
}) => {
  await calculator.open('/future-value')
  await calculator.field('term').fill('2')
  await calculator.expectResult('futureValue', '11236.00')
  await calculator.field('term').fill('1')
  await page.getByRole('link', { name: 'Topics', exact: true }).click()
  await expect(page).toHaveURL('/topics')
  await page.goBack()
  await expect(calculator.field('term')).toHaveValue('1')
  await calculator.expectResult('futureValue', '10600.00')
})

test('half-typed text dims the answer and moves nothing, until the field is left', async ({
  page,
  calculator,
}) => {
  await calculator.open('/future-value')
  await calculator.field('rate').fill('7')
  await calculator.expectResult('futureValue', '14025.52')
  const place = await calculator.field('term').boundingBox()
  await calculator.field('rate').fill('-')
  await expect(page.locator('form[data-stale]')).toBeVisible()
  await expect(page.locator('[aria-invalid]')).toHaveCount(0)
  await calculator.expectResult('futureValue', '14025.52')
  expect(await calculator.field('term').boundingBox()).toEqual(place)
  await calculator.field('term').focus()
  await expect(calculator.field('rate')).toHaveAttribute('aria-invalid', 'true')
})

test('on a phone, the answer stays in sight and clear of the field being edited', async ({
  page,
  calculator,
}) => {
  await calculator.open('/mortgage?price=300000&rate=6&term=30&start=2027-01-01')
  await calculator.field('start').focus()
  await expect(calculator.result('monthlyOutlay')).toBeInViewport({ ratio: 1 })
  for (let step = 0; step < 12; step += 1) {
    await page.keyboard.press('Shift+Tab')
    const headline = await page.locator('.headline').boundingBox()
    expect((await page.locator(':focus').boundingBox()).y).toBeGreaterThanOrEqual(
      headline.y + headline.height - 1,
    )
  }
})

test('at 200% zoom, the answer stays in sight and leaves most of the window', async ({
  page,
  calculator,
}) => {
  await page.setViewportSize({ width: 640, height: 360 })
  await calculator.open('/mortgage')
  await calculator.field('term').focus()
  await expect(calculator.result('monthlyOutlay')).toBeInViewport({ ratio: 1 })
  expect((await page.locator('.headline').boundingBox()).height).toBeLessThan(90)
})

test('text typed before the scripts arrive is kept, and answered', async ({ page, calculator }) => {
  let release
  const held = new Promise((resolve) => (release = resolve))
  await page.route('**/_next/static/**/*.js', (route) => held.then(() => route.continue()))
  await page.goto('/future-value', { waitUntil: 'commit' })
  await calculator.field('principal').fill('1000')
  await calculator.field('compounding').selectOption('simple')
  release()
  await calculator.expectResult('futureValue', '1300.00')
  await expect(calculator.field('principal')).toHaveValue('1000')
})

test('if the calculator’s script fails to arrive, the server answers', async ({
  page,
  calculator,
}) => {
  await calculator.open('/future-value')
  await page.route('**/_next/static/**/*.js', (route) => route.abort())
  await calculator.field('term').fill('1')
  await expect(page.getByText('Press Calculate')).toBeVisible()
  await calculator.press('Calculate')
  await calculator.expectResult('futureValue', '10600.00')
})

test('the results and the link can be copied', async ({ page, context, calculator, baseURL }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write'])
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText())
  await calculator.open('/future-value')
  await calculator.press('Copy link')
  await expect.poll(clipboard).toBe(`${baseURL}/future-value?principal=10000&rate=6&term=5`)
  await calculator.press('Copy results')
  await expect
    .poll(clipboard)
    .toMatch(
      /^\$10,000 grows to \$13,382\.26.*- Term: 5 years.*Conventions\n- It’s an annual rate.*principal=10000/s,
    )
})

test('a phone’s share sheet is given the link', async ({ page, calculator, baseURL }) => {
  await page.addInitScript(
    () => (navigator.share = async (shared) => void (window.shared = shared)),
  )
  await calculator.open('/loan?rate=5&principal=900&term=1&utm_source=x')
  await calculator.press('Share')
  expect(await page.evaluate(() => window.shared)).toEqual({
    url: `${baseURL}/loan?principal=900&rate=5&term=1`,
  })
})

test('a file of cash flows is read in the browser, and its date order asked', async ({
  page,
  calculator,
}) => {
  await calculator.open('/rate-of-return')
  const buffer = Buffer.from(
    'Date;Amount\r\n01/02/2021;-1.000,00 \x80\r\n01/02/2022;1.100,00 \x80\r\n',
    'latin1',
  )
  await page
    .getByLabel(/choose your statement/)
    .setInputFiles({ name: 'flows.csv', mimeType: 'text/csv', buffer })
  await expect(calculator.field('dateOrder')).toHaveAttribute('aria-invalid', 'true')
  await calculator.field('dateOrder').selectOption('dmy')
  await calculator.expectResult('rate', '10.00000000')
})

test('a whole journey needs only the keyboard', async ({ page, calculator }) => {
  const tabTo = async (target, key = 'Tab') => {
    for (
      let step = 0;
      step < 40 && !(await target.evaluate((element) => element === document.activeElement));
      step += 1
    )
      await page.keyboard.press(key)
    await expect(target).toBeFocused()
  }
  await calculator.open('/loan?principal=1200&rate=0&term=1')
  await tabTo(page.locator('summary', { hasText: 'Extra payments' }))
  await page.keyboard.press('Enter')
  await tabTo(page.getByRole('button', { name: 'Add a lump sum' }))
  await page.keyboard.press('Space')
  await expect(calculator.field('lump')).toBeFocused()
  for (const key of ['6', '0', '0', 'Tab', '0', 'Enter']) await page.keyboard.press(key)
  await calculator.expectResult('paymentCount', '6')
  await tabTo(page.getByRole('button', { name: 'Compare' }), 'Shift+Tab')
  await page.keyboard.press('Enter')
  await expect(page.locator('#scenario-b')).toBeFocused()
})

test('a slider writes into its field, and limits nothing', async ({ page, calculator }) => {
  await calculator.open('/future-value?principal=1000&rate=6&term=1')
  await page.getByRole('slider', { name: 'Interest rate' }).press('ArrowRight')
  await expect(calculator.field('rate')).toHaveValue('6.25')
  await calculator.expectResult('futureValue', '1062.50')
  await calculator.field('rate').fill('250')
  await calculator.expectResult('futureValue', '3500.00')
})

test('an amount gains its separators on leaving its field, and the link stays plain', async ({
  page,
  calculator,
}) => {
  await calculator.open('/future-value?principal=1&rate=0&term=1')
  await calculator.field('principal').fill('1234567.5')
  await calculator.expectResult('futureValue', '1234567.50')
  await expect(calculator.field('principal')).toHaveValue('1234567.5')
  await calculator.field('rate').focus()
  await expect(calculator.field('principal')).toHaveValue('1,234,567.50')
  await expect(page).toHaveURL(/principal=1234567\.5&/)
})

test('a date can be picked from the calendar, which follows what is typed', async ({
  page,
  calculator,
}) => {
  await calculator.open('/simple-interest?principal=3650&rate=10&start=2026-03-01&end=2026-03-31')
  const calendar = page.getByLabel('End date: calendar')
  await calendar.fill('2026-03-11')
  await expect(calculator.field('end')).toHaveValue('Mar 11, 2026')
  await calculator.expectResult('interest', '10.00')
  await calculator.field('end').fill('April 2, 2026')
  await expect(calendar).toHaveValue('2026-04-02')
})

test('a question appears once typing pauses, without leaving the field', async ({
  page,
  calculator,
}) => {
  await calculator.open('/car-loan?price=20000&rate=7&term=5')
  await calculator.field('term').fill('60')
  await expect(page.getByText('Did you mean 60 months?')).toBeVisible()
  await expect(calculator.field('term')).toBeFocused()
})

test('the home page’s answer can be shared, and is back after Back', async ({
  page,
  context,
  calculator,
  baseURL,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write'])
  await calculator.open('/')
  await calculator.field('rate').fill('0')
  await calculator.expectResult('futureValue', '34000.00')
  await calculator.press('Share')
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe(
      `${baseURL}/compound-interest?principal=10000&deposit=200&rate=0&term=10&compounding=monthly`,
    )
  await page.getByRole('link', { name: /^Mortgage/ }).click()
  await page.waitForURL('/mortgage')
  await page.goBack()
  await calculator.expectResult('futureValue', '34000.00')
})

test('a finished number with no answer says so after a pause, and moves nothing above it', async ({
  calculator,
}) => {
  await calculator.open('/credit-card')
  const place = await calculator.field('payment').boundingBox()
  await calculator.field('payment').fill('20')
  await expect(calculator.headline).toContainText('That never pays it off')
  expect(await calculator.field('payment').boundingBox()).toEqual(place)
  await calculator.field('payment').fill('5000000')
  await calculator.expectResult('paymentCount', '1')
})

test('boxes that have just appeared are not yet at fault', async ({ page, calculator }) => {
  await calculator.open('/simple-interest')
  await calculator.press('Use dates instead')
  await expect(calculator.field('start')).toBeFocused()
  await calculator.field('start').fill('1 March 2026')
  await expect(page.locator('[aria-invalid]')).toHaveCount(0)
})

test('the last answer’s figures are not seen under a message in its place', async ({
  page,
  calculator,
}) => {
  await calculator.open('/credit-card')
  const interest = page.locator('.bench').getByText('$1,773.30').filter({ visible: true })
  await expect(interest).not.toHaveCount(0)
  await calculator.field('payment').fill('50')
  await expect(calculator.headline).toContainText('That never pays it off')
  await expect(interest).toHaveCount(0)
})
