import { once } from 'node:events'
import { createServer } from 'node:http'
import { expect, test } from '@playwright/test'
import { PARAMETER_NAMES } from '../lib/topics/all'

const LINK = 'future-value?principal=10000&rate=6&term=5&compounding=quarterly'

test('a bare topic is prerendered, and a link with inputs has its result in the HTML', async ({
  request,
}) => {
  expect((await request.get('/future-value?utm_source=x')).headers()['x-nextjs-cache']).toBe('HIT')
  expect(await (await request.get(`/${LINK}`)).text()).toContain(
    '<data data-result="futureValue" value="13468.55">$13,468.55</data>',
  )
  expect((await request.get('/future-value?principal=%00&rate=%ff')).status()).toBe(200)
  for (const path of [
    '/nothing',
    '/embed/about',
    '/answer/about',
    '/rates/nothing',
    '/rates/nothing.csv',
    '/card/nothing',
  ]) {
    expect((await request.get(path)).status(), path).toBe(404)
  }
})

test('any one parameter is enough to be answered on demand', async ({ request }) => {
  const names = PARAMETER_NAMES.filter((_, index) => index % 40 === 0).concat(
    PARAMETER_NAMES.at(-1),
  )
  for (const name of names)
    expect((await request.get(`/loan?${name}=1`)).headers(), name).not.toHaveProperty(
      'x-nextjs-cache',
    )
})

test('the redirect of a request for a page’s data is kept by no cache', async ({ request }) => {
  const reply = await request.get('/loan', {
    headers: { RSC: '1', 'Next-Url': '/' },
    maxRedirects: 0,
  })
  expect([reply.status(), reply.headers()['cache-control']]).toEqual([307, 'private, no-store'])
})

test('a shared link unfurls with its result', async ({ request }) => {
  const [head] = (await (await request.get(`/${LINK}`)).text()).split('</head>')
  const content = (property) =>
    new RegExp(`property="${property}" content="(.*?)"`).exec(head)[1].replaceAll('&amp;', '&')
  expect(head).toContain('<title>$10,000 grows to $13,468.55')
  expect(content('og:description')).toContain('$13,468.55')

  const { pathname, search } = new URL(content('og:image'))
  const cards = await Promise.all(
    [search, search.replace('=6', '=7'), `${search}&currency=INR&locale=fr-FR`].map(async (query) =>
      (await request.get(pathname + query)).body(),
    ),
  )
  expect(
    cards.map((card) => [
      card.toString('latin1', 1, 4),
      card.readUInt32BE(16),
      card.readUInt32BE(20),
    ]),
  ).toEqual(Array(3).fill(['PNG', 1200, 630]))
  expect(cards[0].equals(cards[1])).toBe(false)
})

test('the API answers any origin, and explains a refusal', async ({ request }) => {
  const answer = await request.get(`/api/v1/${LINK}&b.term=0`)
  expect((await answer.json()).results).toMatchObject({
    futureValue: '13468.55',
    'b.futureValue': '10000.00',
  })

  for (const file of ['loan', 'loan.csv', 'loan.xlsx']) {
    const refusal = await request.get(`/api/v1/${file}?principal=x&rate=1&term=1`)
    expect(refusal.status()).toBe(400)
    expect(refusal.headers()).toMatchObject({
      'content-type': 'application/problem+json',
      'access-control-allow-origin': '*',
    })
    expect(await refusal.json()).toEqual({
      type: '/api/v1/openapi.json#no-answer',
      title: 'These inputs have no answer.',
      status: 400,
      errors: [{ field: 'principal', message: expect.stringContaining('Loan amount') }],
    })
  }
  expect((await request.get('/api/v1/loan.pdf')).status()).toBe(404)
  expect((await request.get('/api/v1/loan.xlsx?principal=9000&rate=1&term=500')).status()).toBe(400)
  expect(
    (
      await request.post('/api/v1/rate-of-return', { form: { flows: '1'.repeat(3_100_000) } })
    ).status(),
  ).toBe(413)
})

test('everything is cacheable for a while, and sent with the protective headers', async ({
  request,
}) => {
  for (const path of [
    '/',
    '/loan',
    `/${LINK}`,
    `/card/${LINK}`,
    '/api/v1/loan.xlsx',
    '/api/v1/loan.csv',
    '/rates/us-prime.csv',
  ]) {
    const headers = (await request.get(path)).headers()
    expect(headers, path).toMatchObject({
      'referrer-policy': 'no-referrer',
      'x-content-type-options': 'nosniff',
      'x-frame-options': 'DENY',
    })
    expect(headers['cache-control'], path).toMatch(/^public, .*s-maxage=\d{3,4}\b/)
    expect(headers['content-security-policy'], path).toMatch(
      /^default-src 'self';[^*:]*frame-ancestors 'none'$/,
    )
    expect(headers['set-cookie']).toBeUndefined()
  }
})

test('Share copies the link where the browser would refuse its share sheet', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write'])
  await page.addInitScript(() => Object.assign(navigator, { share() {}, canShare: () => false }))
  await page.goto('/embed/loan', { waitUntil: 'networkidle' })
  await page.getByRole('button', { name: 'Share' }).click()
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toContain('/loan?principal=')
})

test('another site can frame the embed snippet, and no other page', async ({ page, baseURL }) => {
  await page.goto(`/${LINK}`)
  const snippet = (await page.locator('.takeaway pre').textContent()).replace(
    /https?:\/\/[^/]+/,
    baseURL,
  )
  const host = createServer((_, response) =>
    response
      .setHeader('Content-Type', 'text/html')
      .end(`${snippet}<iframe src="${baseURL}/loan"></iframe>`),
  ).listen(0, '127.0.0.1')
  await once(host, 'listening')
  await page.goto(`http://127.0.0.1:${host.address().port}`)
  host.close()

  const [embed, refused] = [0, 1].map((index) => page.locator('iframe').nth(index).contentFrame())
  await expect(embed.locator('[data-result=futureValue]')).toHaveText('$13,468.55')
  const frame = page.locator('iframe').first()
  const height = Number(await frame.getAttribute('height'))
  await embed.getByText('More options').click()
  await expect.poll(async () => Number(await frame.getAttribute('height'))).toBeGreaterThan(height)
  await embed.getByRole('textbox', { name: 'Interest rate' }).fill('0')
  await expect(embed.locator('[data-result=futureValue]')).toHaveText('$10,000.00')
  expect(await frame.getAttribute('allow')).toBe('clipboard-write; web-share')

  const rate = embed.getByRole('textbox', { name: 'Interest rate' })
  await rate.fill('x')
  await rate.blur()
  await embed.getByRole('link', { name: /^Check/ }).click()
  await expect(rate).toBeFocused()
  await rate.fill('0')

  const opened = page.context().waitForEvent('page')
  await embed.getByRole('link', { name: 'From Plain Interest' }).click()
  await expect((await opened).locator('[data-result=futureValue]')).toHaveText('$10,000.00')
  await expect(refused.locator('[data-result]')).toHaveCount(0)
})
