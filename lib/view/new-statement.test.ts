import { expect, test } from 'vitest'
import { localExample } from '../calculator/example'
import calculator from '../topics/saving/daily-interest/definition'
import { withNewStatement, withStatement } from './new-statement'

const OWN = { principal: ['777'], start: ['2026-02-01'], end: ['2026-04-01'] }
const NO_BALANCE =
  'Date,Description,Amount\n2026-02-13,Payroll from Example Works,90.00\n2026-02-28,Interest,1.10'

test.each([
  ['lines added to a list', '2026-02-02 5', `2026-02-02 5${'\n2026-02-13 90.00'.repeat(5)}`],
  ['a file with no balance', '', NO_BALANCE],
])('the balance and dates that were typed outlast %s', (_, before, after) => {
  const query = withNewStatement({
    calculator,
    earlier: { ...OWN, entries: [before] },
    query: { ...OWN, entries: [after] },
  })
  expect(query).toMatchObject(OWN)
})

test('the example’s balance and dates are no part of a statement, however short', () => {
  const example = localExample({ calculator, query: {} })
  const query = withStatement({
    calculator,
    query: { ...example, principal: ['10,000'], entries: ['日付,摘要,金額\n2026/02/28,利息,12'] },
  })
  expect(query).toMatchObject({ principal: [], start: [], end: [] })
})
