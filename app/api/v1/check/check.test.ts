import Ajv from 'ajv/dist/2020'
import { expect, test } from 'vitest'
import { SAMPLES } from '@/lib/check/samples'
import { CHECK } from '@/lib/export/openapi-schemas'
import { resultsOf } from '@/lib/testing/answers'
import { savedPdf } from '@/lib/testing/pdf-writer'
import { posting } from '@/lib/testing/uploads'
import { POST as send } from '../../../send/check/route'
import { POST } from './route'

const files = (...texts) => texts.map((text) => Buffer.from(text))
const LOCKED = savedPdf('savings-india')
const AMBIGUOUS = 'Date,Description,Amount\n01/02/2026,Clinic Royale,-5.00'

test('gives each account as its description says, with the calculator’s results and no descriptions', async () => {
  const reply = await (
    await POST(posting('/api/v1/check', { file: files(SAMPLES.savings, SAMPLES.loan) }))
  ).json()
  expect(new Ajv().validate(CHECK, reply)).toBe(true)
  expect(reply.accounts).toMatchObject([
    { kind: 'savings', opening: '24000.00', closing: '29886.22', proof: 'balances', asks: [] },
    { kind: 'loan', opening: '21400.00', verdict: 'agrees' },
  ])
  expect(reply.accounts[0].results).toEqual(
    resultsOf(`/daily-interest?${new URLSearchParams({ entries: SAMPLES.savings })}`),
  )
  expect(reply.accounts[1].entries[0]).toEqual({
    date: '2026-01-05',
    amount: '-495.00',
    kind: 'other',
  })
  expect(JSON.stringify(reply)).not.toMatch(/Payroll|Transfer/)
})

test.each([
  ['file', '', {}],
  ['file', '', { file: files('') }],
  ['file', '', { file: files('%PDF-1.7') }],
  ['file', '', { file: files('Dear customer') }],
  ['file', '?currency=JPY', { file: files(SAMPLES.loan) }],
  ['file', '', { file: [savedPdf('scan')] }],
  ['password', '', { file: [LOCKED] }],
  ['password', '', { file: [LOCKED], password: 'asha0101' }],
  ['password', '?password=ASHA0101', { file: [LOCKED] }],
  ['dateOrder', '', { file: files(AMBIGUOUS) }],
  ['rate', '?rate=high', { file: files(SAMPLES.loan) }],
  ['account', '', { file: files(SAMPLES.loan), account: 'pension' }],
])('names %s as the field at fault (%#)', async (field, search, parts) => {
  const response = await POST(posting(`/api/v1/check${search}`, parts))
  expect([response.status, response.headers.get('content-type')]).toEqual([
    400,
    'application/problem+json',
  ])
  expect((await response.json()).errors).toMatchObject([{ field }])
})

test('the page’s form leads on to an address with no descriptions, or asks first', async () => {
  const asked = await send(posting('/send/check', { entries: AMBIGUOUS }))
  expect(asked.headers.get('location')).toBeNull()
  expect(await asked.text()).toContain('name="dateOrder" value="dmy"')
  const sent = await send(posting('/send/check', { entries: AMBIGUOUS, dateOrder: 'dmy' }))
  expect(sent.headers.get('location')).toMatch(/^\/check\?entries=.*2026-02-01.*private=yes$/)
  expect(sent.headers.get('location')).not.toContain('Clinic')
})

test('a PDF’s reply has each entry’s page, and the printed figures that were checked', async () => {
  const reply = await (await POST(posting('/api/v1/check', { file: [savedPdf('card')] }))).json()
  expect(new Ajv().validate(CHECK, reply)).toBe(true)
  expect(reply.accounts[0].entries.at(-1)).toEqual({
    date: '2026-01-12',
    amount: '56.45',
    kind: 'interest',
    page: 2,
  })
  expect(reply.accounts[0].printed).toEqual([
    { figure: 'interest', date: '2026-01-12', printed: '56.45', ours: '56.45', matches: true },
  ])
})

test('the page’s form never sends a password back, right or wrong', async () => {
  const asked = await send(posting('/send/check', { file: [LOCKED], password: 'ASHA0102' }))
  expect(await asked.text()).toMatch(/^(?!.*ASHA).*type="password"/s)
  const sent = await send(posting('/send/check', { file: [LOCKED], password: 'ASHA0101' }))
  expect(sent.headers.get('location')).toMatch(/^(?!.*ASHA)\/check\?entries=/)
})
