import { expect, test } from 'vitest'
import { answerOf } from '../testing/answers'

test('a formula has the locale’s separators, and says where its English names will not do', () => {
  const loan = '/loan?principal=20000&rate=7&term=5'
  expect(answerOf(`${loan}&locale=de-DE`).formula).toEqual({
    text: '=ROUND(PMT(7%/12;60;-20000);2)',
    note: expect.stringContaining('RUNDEN'),
  })
  expect(answerOf(`${loan}&locale=en-GB`).formula.note).toBeUndefined()
})
