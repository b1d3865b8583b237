import AxeBuilder from '@axe-core/playwright'
import { expect, test } from '@playwright/test'
import { SAMPLES } from '../lib/check/samples'
import { asCsv, madeUpAccount, plain } from '../lib/testing/made-up-account'
import { WRITERS } from '../lib/testing/statement-writers'

const account = madeUpAccount({ slips: { '2021-05-31': -735 } })
const SHORT = 'May is $7.35 short'
const asFiles = (contents) =>
  contents.map((content, index) => ({
    name: `${index}.txt`,
    mimeType: 'text/plain',
    buffer: Buffer.from(content),
  }))
const press = (page, name) => page.getByRole('button', { name }).click()
const verdict = (page) => page.locator('[data-verdict]')

for (const hasScripts of [true, false])
  test.describe(hasScripts ? 'with scripts' : 'without scripts', () => {
    test.use({ javaScriptEnabled: hasScripts })

    async function check(page, ...contents) {
      await page.goto('/check')
      await page.getByLabel(/choose your statement/).setInputFiles(asFiles(contents))
      if (!hasScripts) await press(page, 'Check my file')
    }

    test('says where the file goes, and only that', async ({ page }) => {
      await page.goto('/check')
      await expect(page.getByText('never sent to us')).toBeVisible({ visible: hasScripts })
      await expect(page.getByText('it’s sent to us to be read')).toBeVisible({
        visible: !hasScripts,
      })
      await expect(verdict(page)).toHaveCount(0)
    })

    test('joins several files, and writes to the bank', async ({ page }) => {
      const write = WRITERS['CSV, newest first, with debits, credits and references']
      const part = (from, to) =>
        write({ rows: account.rows.filter(({ date }) => date >= from && date < to) })
      await check(page, part('2021-04', '2022'), part('2021', '2021-06'))
      await expect(verdict(page)).toHaveAttribute('data-verdict', 'differs')
      await expect(verdict(page)).toContainText(SHORT)
      await expect(page.locator('.letter')).toContainText(/\$7\.35 more.*× 4\.25% ×/s)
      expect(page.url()).not.toMatch(/Payroll|Pinterest/)
    })

    test('asks which account, and keeps their answers apart', async ({ page }) => {
      await check(page, SAMPLES.savings, SAMPLES.loan)
      await press(page, /^Loan/)
      await expect(verdict(page)).toContainText('Your lender got it right')
      await page.getByText('Tell us what you know').click()
      await page.getByLabel('Rate at the start').fill('6')
      await page.getByLabel('Rate at the start').press('Enter')
      await expect(verdict(page)).toContainText('charged 6.90%, not 6.00%')
      await press(page, 'Choose another account')
      await press(page, /^Bank account/)
      await expect(verdict(page)).toContainText('Your bank got it right')
    })

    test('asks one question at a time, and keeps a wrong answer to be put right', async ({
      page,
    }) => {
      const rows = account.rows.map(
        ({ date, cents, isInterest }) =>
          `${date},${isInterest ? 'Interest' : 'Transfer'},${plain(cents)}`,
      )
      await check(page, ['Date,Description,Amount', ...rows].join('\n'))
      const balance = page.getByLabel(/What was the balance/)
      await balance.fill('lots')
      await balance.press('Enter')
      await expect(balance).toHaveAttribute('aria-invalid', 'true')
      await expect(balance).toHaveValue('lots')
      await balance.fill(plain(account.opening))
      await balance.press('Enter')
      await press(page, 'Yes, they match')
      await expect(verdict(page)).toContainText(SHORT)
    })

    test('every row can be looked over', async ({ page }) => {
      const long = madeUpAccount({ movements: 50 })
      await check(page, asCsv(long))
      await page.getByText('What was read', { exact: true }).click()
      if (hasScripts) await press(page, 'Later')
      await expect(page.locator('.rows-read tbody tr').last()).toContainText('Sep 30, 2021')
      await expect(page.locator('.rows-read tbody tr').last()).toBeVisible()
    })

    test('asks which way the dates go', async ({ page }) => {
      await check(page, 'Date,Description,Amount,Balance\n02/03/2026,Gift,5.00,105.00')
      await press(page, 'The day comes first')
      await expect(page.locator('.reading-line')).toContainText('Mar 2, 2026')
      await expect(verdict(page)).toHaveAttribute('data-verdict', 'no-interest')
    })

    test('the home page leads to a sample', async ({ page }) => {
      await page.goto('/')
      await page.getByRole('link', { name: /sample/ }).click()
      await expect(verdict(page)).toContainText('August is $5.00 short')
    })
  })

async function upload(page, content) {
  await page.goto('/check')
  await page.getByLabel(/choose your statement/).setInputFiles(asFiles([content]))
}

test('a worker reads the file, and no request carries any of it', async ({ page, context }) => {
  const sent = []
  context.on('request', (request) => sent.push(`${request.method()} ${request.url()}`))
  await upload(page, await WRITERS.XLSX(account))
  await expect(verdict(page)).toContainText(SHORT)
  await expect(page.getByRole('heading', { name: SHORT })).toBeFocused()
  expect(page.workers()).toHaveLength(1)
  expect(
    sent.filter((request) => !/^GET \S+\/(?:_next\/static\/|check$|icon)/.test(request)),
  ).toEqual([])
})

test('Back keeps the statement, another tab never has it, and it can be forgotten', async ({
  page,
  context,
}) => {
  await upload(page, asCsv(account))
  await expect(verdict(page)).toContainText(SHORT)
  await page.getByRole('link', { name: 'Topics', exact: true }).click()
  await page.goBack()
  await expect(verdict(page)).toContainText(SHORT)
  expect(await context.storageState({ indexedDB: true })).toEqual({ cookies: [], origins: [] })

  await press(page, 'Forget this statement')
  await expect(page.getByLabel(/choose your statement/)).toBeFocused()
  expect(await page.evaluate(() => sessionStorage.length)).toBe(0)
})

test('the work shows its progress, and can be canceled', async ({ page, context }) => {
  await page.goto('/check', { waitUntil: 'networkidle' })
  // The worker's scripts never arrive, so the work is still in hand however fast the machine is.
  await context.route('**/_next/static/**', () => {})
  await page.getByLabel(/choose your statement/).setInputFiles(asFiles([asCsv(account)]))
  await expect(page.getByRole('progressbar')).toBeVisible()
  await press(page, 'Cancel')
  await expect(page.getByRole('progressbar')).toHaveCount(0)
  await expect(verdict(page)).toHaveCount(0)
})

test('a row’s kind and a column’s role can be put right', async ({ page }) => {
  await upload(page, asCsv(account).replaceAll('Interest payment', 'Reward'))
  await page.getByText('What was read', { exact: true }).click()
  await page
    .getByRole('row', { name: /Reward/ })
    .first()
    .getByRole('combobox')
    .selectOption({ label: 'Interest' })
  await expect(verdict(page)).toContainText(SHORT)
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze()
  expect(violations.map(({ id }) => id)).toEqual([])

  await page.getByLabel('What Balance is').selectOption('ignored')
  await expect(page.locator('.reading-line')).toContainText('don’t prove')
})

test('a link gives the same verdict, and has no descriptions', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write'])
  await upload(page, asCsv(account))
  await press(page, 'Copy a link')
  const link = await page.evaluate(() => navigator.clipboard.readText())
  expect(link).not.toMatch(/Payroll|Pinterest|Paris/)
  const response = await page.goto(link)
  expect(response.headers()['cache-control']).toBe('private, no-store')
  await expect(verdict(page)).toContainText(SHORT)
})

test('a file that cannot be opened leaves the statement as it was', async ({ page }) => {
  await upload(page, asCsv(account))
  await page.getByLabel('Add more files').setInputFiles(asFiles(['%PDF-1.7']))
  await expect(page.getByText(/0\.txt: That PDF is damaged/)).toBeVisible()
  await expect(verdict(page)).toContainText(SHORT)
})
