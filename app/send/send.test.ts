import { expect, test } from 'vitest'
import { posting } from '@/lib/testing/uploads'
import { POST } from './[...page]/route'

const send = (path, parts) => POST(posting(`/send${path}`, parts))
const PLAIN = 'Date,Description,Amount\n2026-01-13,Clinic Royale,-5.00\n2026-01-20,Payroll,9.00'
const AMBIGUOUS = PLAIN.replace('2026-01-13', '01/02/2026').replace('2026-01-20', '01/03/2026')
const TYPED = { principal: '900', rate: '4' }

test.each([
  ['/daily-interest', { ...TYPED, entries: '2026-01-02 5', 'b.entries': PLAIN }],
  ['/loan-payoff', { ...TYPED, entries: PLAIN, 'd.entries': PLAIN }],
  ['/rate-of-return', { flows: PLAIN, 'c.flows': PLAIN }],
])('no scenario’s descriptions reach the address of %s', async (path, parts) => {
  const address = (await send(path, parts)).headers.get('location')
  expect(address).toContain('2026-01-13')
  expect(address).not.toMatch(/Clinic|Payroll/)
})

test.each([
  ['entries', AMBIGUOUS, 'name="dateOrder" value="mdy"'],
  ['b.entries', AMBIGUOUS, 'name="dateOrder" value="mdy"'],
  ['entries', `${PLAIN}\n2026-13-45,<b>Shop</b>,1.00`, 'Try again'],
])('%s that cannot be read comes back in a form, and has no address', async (name, text, mend) => {
  const reply = await send('/daily-interest', { ...TYPED, [name]: text })
  expect(reply.headers.get('location')).toBeNull()
  const html = await reply.text()
  expect(html).toContain(mend)
  expect(html).toContain('Clinic Royale')
  expect(html).toContain('name="rate" value="4"')
  expect(html).not.toContain('<b>')
})
