import AxeBuilder from '@axe-core/playwright'
import { expect, test } from '@playwright/test'
import { savedPdf, SIX_MONTHS } from '../lib/testing/pdf-writer'

const PASSWORD = 'ASHA0101'
const asFile = (name) => ({
  name: `${name}.pdf`,
  mimeType: 'application/pdf',
  buffer: Buffer.from(savedPdf(name)),
})
const pick = (page, ...names) => page.locator('[type=file]').setInputFiles(names.map(asFile))
const press = (page, name) => page.getByRole('button', { name }).click()
const verdict = (page) => page.locator('[data-verdict]')

test('a locked PDF is read in the browser, and no request carries it or its password', async ({
  page,
  context,
  baseURL,
}) => {
  await page.goto('/check')
  await expect(page.getByLabel('Password')).toHaveCount(0)
  const [sent, errors] = [[], []]
  // A worker's requests are seen only by the context.
  context.on('request', (request) => sent.push(request))
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))

  await pick(page, 'savings-india')
  await page.getByLabel('Password').fill('wrong')
  await press(page, 'Open it')
  await expect(page.getByText('didn’t open the PDF')).toBeVisible()
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([])
  await page.getByLabel('Password').fill(PASSWORD)
  await page.keyboard.press('Enter')
  await expect(verdict(page)).toContainText('Your bank got it right')

  const others = sent.filter(
    (request) =>
      request.method() !== 'GET' ||
      !/^\/_next\/static\/[^?]+$/.test(
        request
          .url()
          .replace(baseURL, '')
          .replace(/[?#]params=.*/, ''),
      ),
  )
  expect(sent.length).toBeGreaterThan(0)
  expect(others.map((request) => request.url())).toEqual([])
  const kept = await page.evaluate(() =>
    JSON.stringify([{ ...sessionStorage }, { ...localStorage }, document.cookie, location.href]),
  )
  expect(
    JSON.stringify([
      kept,
      await page.content(),
      sent.map((request) => [request.url(), request.headers()]),
    ]),
  ).not.toContain(PASSWORD)
  expect(errors).toEqual([])

  await page.reload()
  await expect(verdict(page)).toContainText('Your bank got it right')
})

test('PDF.js is fetched only once a PDF arrives', async ({ page, context }) => {
  const scripts = []
  context.on(
    'response',
    (response) => response.url().endsWith('.js') && scripts.push(response.text()),
  )
  const isFetched = async () =>
    (await Promise.all(scripts)).some((text) => text.includes('pdfjsWorker'))
  await page.goto('/check')
  const buffer = Buffer.from('2026-01-01 Opening balance 100.00\n2026-01-31 Interest 0.34')
  await page.locator('[type=file]').setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer })
  await expect(verdict(page)).toBeVisible()
  expect(await isFetched()).toBe(false)
  await press(page, 'Forget this statement')
  await pick(page, 'card')
  await expect(verdict(page)).toContainText('Your card issuer got it right')
  expect(await isFetched()).toBe(true)
})

test('monthly PDFs become one statement, with each row’s file and page', async ({ page }) => {
  await page.goto('/check')
  await pick(page, ...SIX_MONTHS.map((month) => `one-month-short-${month}`))
  await expect(verdict(page)).toContainText('January is $9.37 short')
  await expect(page.getByRole('row', { name: /Yield earned.*6 of 6/ })).toBeVisible()
  await page.getByText('What was read', { exact: true }).click()
  await expect(page.getByText('one-month-short-2025-10.pdf, page 1').first()).toBeVisible()
})

test('a scan says that it is one, and offers the typed form', async ({ page }) => {
  await page.goto('/check')
  await pick(page, 'scan')
  await expect(page.getByText(/picture of a statement/)).toBeVisible()
  await page.getByRole('link', { name: 'Type in my statement' }).click()
  await expect(page.locator('textarea[name=entries]')).toBeVisible()
})

test.describe('without scripts', () => {
  test.use({ javaScriptEnabled: false })

  test('a locked PDF is opened on the server', async ({ page }) => {
    await page.goto('/check')
    await pick(page, 'savings-india')
    await press(page, 'Check my file')
    await pick(page, 'savings-india')
    await page.getByLabel('Password').fill(PASSWORD)
    await press(page, 'Open it')
    await expect(verdict(page)).toContainText('Your bank got it right')
    expect(page.url()).not.toContain(PASSWORD)
  })
})
