import { asCsv, madeUpAccount } from '../lib/testing/made-up-account'
import { savedPdf } from '../lib/testing/pdf-writer'
import { WRITERS } from '../lib/testing/statement-writers'
import { VAST_WORKBOOKS } from '../lib/testing/workbooks'
import { expect, test } from './calculator-page'

const account = madeUpAccount({ slips: { '2021-05-31': -735 } })
const upload = (page, contents) =>
  page
    .getByLabel(/choose your statement/)
    .setInputFiles({ name: 'statement', mimeType: 'text/plain', buffer: Buffer.from(contents) })

test('a file is checked in the browser, and no request carries any of it', async ({
  page,
  calculator,
}) => {
  await calculator.open('/daily-interest')
  const sent = []
  page.on('request', (request) =>
    sent.push(`${request.method()} ${request.url()} ${JSON.stringify(request.headers())}`),
  )
  await upload(page, await WRITERS.XLSX(account))
  await expect(page.locator('.headline')).toContainText('$7.35 short')
  await calculator.field('end').fill('2021-10-01')
  await calculator.field('end').press('Enter')
  await calculator.openGroup('What was read')
  await page.waitForLoadState('networkidle')

  expect(sent.filter((request) => !/^GET \S+\/_next\/static\//.test(request))).toEqual([])
  expect([...sent, page.url()].join()).not.toMatch(/2021-|entries|Payroll/)
})

test('a link is made only when asked for, and has no descriptions', async ({
  page,
  calculator,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write'])
  await calculator.open('/daily-interest')
  await upload(page, asCsv(account))
  await calculator.expectResult('difference', '-7.35')
  await expect(page.getByText(/dates.*amounts.*descriptions/).last()).toBeVisible()
  await calculator.press('Copy link')
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText())
  await expect.poll(clipboard).toContain('entries=')
  const link = await clipboard()
  expect(link).not.toMatch(/Payroll|Pinterest|Paris/)
  await calculator.open(link)
  await calculator.expectResult('difference', '-7.35')
})

test('Back keeps an uploaded statement, and starting again drops it', async ({
  page,
  calculator,
}) => {
  await calculator.open('/daily-interest')
  await upload(page, asCsv(account))
  await calculator.expectResult('difference', '-7.35')
  await page.locator('.contents a').last().click()
  await expect(page.locator(':target')).toBeInViewport()
  await page.getByRole('link', { name: 'Topics', exact: true }).click()
  await page.waitForURL('/topics')
  await page.goBack()
  await calculator.expectResult('difference', '-7.35')
  expect(new URL(page.url()).search).toBe('')
  await calculator.press('Start again')
  await expect.poll(() => page.evaluate(() => JSON.stringify(history.state))).not.toMatch(/Payroll/)
})

test('sharing a statement says first what the link carries', async ({ page, calculator }) => {
  await page.addInitScript(
    () => (navigator.share = async (shared) => void (window.shared = shared)),
  )
  await calculator.open('/daily-interest')
  await upload(page, asCsv(account))
  await calculator.expectResult('difference', '-7.35')
  await calculator.press('Share')
  await expect(page.getByText('Anyone with the link can see')).toBeVisible()
  expect(await page.evaluate(() => window.shared)).toBeUndefined()
  await calculator.press('Share')
  expect((await page.evaluate(() => window.shared)).url).toContain('entries=')
})

test('a wrong marking of interest can be put right', async ({ page, calculator }) => {
  await calculator.open('/daily-interest')
  await upload(page, asCsv(madeUpAccount()).replaceAll('Interest payment', 'Monthly reward'))
  await page.getByRole('button', { name: /Monthly reward/ }).click()
  await calculator.expectResult('rate', '4.25000000')
})

test('a PDF is read into the box', async ({ page, calculator }) => {
  await calculator.open('/daily-interest')
  await upload(page, savedPdf('savings-2025-10'))
  await expect(page.locator('textarea[name=entries]')).toHaveValue(/2025-10-17 83\.98 interest/)
})

test('no reply that holds a statement may be cached', async ({ request }) => {
  const file = { name: 'a.csv', mimeType: 'text/csv', buffer: Buffer.from(asCsv(account)) }
  const replies = await Promise.all([
    request.get('/rate-of-return?flows=-100%0A120'),
    request.get('/card/rate-of-return?flows=-100%0A120'),
    request.get('/daily-interest?b.entries=2026-01-15+5'),
    request.get('/api/v1/loan-payoff.csv?d.entries=2026-01-15+5'),
    request.post('/api/v1/daily-interest', { multipart: { file } }),
    request.post('/api/v1/check', { multipart: { file } }),
    request.post('/send/check', { multipart: { file }, maxRedirects: 0 }),
    request.post('/api/v1/rate-of-return', { form: { flows: '-100\n120' } }),
    request.post('/send/daily-interest', { multipart: { file }, maxRedirects: 0 }),
  ])
  for (const reply of replies)
    expect.soft(reply.headers()['cache-control'], reply.url()).toBe('private, no-store')
})

test('vast workbooks, sent all at once, are refused and stop nothing', async ({ request }) => {
  const replies = await Promise.all(
    Object.values(VAST_WORKBOOKS).map((make) =>
      request.post('/api/v1/daily-interest', {
        multipart: {
          file: { name: 'a.xlsx', mimeType: 'text/plain', buffer: Buffer.from(make()) },
        },
      }),
    ),
  )
  expect(replies.map((reply) => reply.status())).toEqual([400, 400, 400])
  expect((await request.get('/api/v1/loan')).ok()).toBe(true)
})

test.describe('without scripts', () => {
  test.use({ javaScriptEnabled: false })

  test('the form posts the file, and the answer is not cached', async ({ page, calculator }) => {
    await calculator.open('/daily-interest')
    await upload(page, WRITERS['OFX in SGML'](account))
    const answer = page.waitForResponse((response) => response.url().includes('private=yes'))
    await calculator.calculate()
    expect((await answer).headers()['cache-control']).toContain('no-store')
    await calculator.expectResult('difference', '-7.35')
    expect(page.url()).not.toMatch(/Payroll|Pinterest/)
  })
})
