import * as fc from 'fast-check'
import { parameterNames, splitName } from '../calculator/parameters'

const cents = (lowest, highest) =>
  fc.integer({ min: lowest * 100, max: highest * 100 }).map((units) => (units / 100).toFixed(2))
const whole = (min, max) => fc.integer({ min, max }).map(String)
const day = (from, to) =>
  fc
    .date({ min: new Date(from), max: new Date(to), noInvalidDate: true })
    .map((date) => date.toISOString().slice(0, 10))

function flows() {
  const later = fc.array(fc.tuple(day('2021-01-01', '2026-01-01'), cents(-300, 4000)), {
    minLength: 1,
    maxLength: 12,
  })
  return fc
    .tuple(later, fc.boolean())
    .map(([rows, isDated]) =>
      [['2020-01-15', '-5000'], ...rows]
        .map((row) => (isDated ? row.join(' ') : row[1]))
        .join('\n'),
    )
}

const EVERYDAY = {
  principal: cents(5000, 300_000),
  price: cents(150_000, 900_000),
  balance: cents(500, 20_000),
  futureValue: cents(10_000, 900_000),
  payment: cents(300, 6000),
  deposit: cents(-400, 900),
  down: whole(3, 40),
  rate: fc.oneof({ weight: 9, arbitrary: cents(0.5, 18) }, fc.constantFrom('0', '-0.5')),
  term: fc.oneof(whole(1, 30), cents(1, 12)),
  paymentCount: whole(1, 60),
  days: whole(20, 800),
  lumpAt: whole(1, 9),
  balanceAfter: whole(0, 9),
  interestOnlyFor: whole(1, 9),
  initialRepayment: cents(1, 5),
  // These two need other inputs to be there, or not to be.
  extraDays: fc.oneof({ weight: 3, arbitrary: fc.constant('') }, whole(-9, 40)),
  settleDays: fc.oneof({ weight: 2, arbitrary: fc.constant('') }, whole(1, 58)),
  newRateFrom: whole(1, 9),
  start: day('2024-01-20', '2024-03-01'),
  firstDue: day('2024-03-02', '2024-05-31'),
  end: day('2024-03-02', '2031-01-01'),
  from: fc.constantFrom('1913', '1950-06', '1999-12', '2025'),
  to: fc.constantFrom('1920-01', '1980', '2026-03'),
  flows: flows(),
  entries: fc
    .array(
      fc.tuple(
        day('2024-03-02', '2024-12-01'),
        cents(1, 900),
        fc.constantFrom('', '', ' interest'),
      ),
      { maxLength: 8 },
    )
    .map((rows) => rows.map(([date, amount, kind]) => `${date} ${amount}${kind}`).join('\n')),
  newRateOn: day('2024-03-02', '2024-12-01'),
  tierFrom: cents(1000, 200_000),
  withdrawal: cents(300, 6000),
  age: whole(45, 60),
  retireAge: whole(60, 67),
  untilAge: whole(68, 80),
  debtName: fc.constantFrom('', 'Visa', '=1+1'),
  debtBalance: cents(500, 9000),
  debtRate: cents(0, 30),
  newTerm: whole(1, 20),
  faceValue: cents(1000, 90_000),
  issued: fc.constantFrom('1998-09', '2015-05', '2022-05', '2026-03'),
  on: fc.constantFrom('2026-03', '2026-12', '2031-01'),
}

/** Where a name means something else than it usually does. */
const EVERYDAY_ON = {
  bond: { price: cents(70, 130) },
  'treasury-bill': { price: cents(94, 100), end: day('2024-03-02', '2025-01-19') },
}

function everydayText({ topic, name, field }) {
  if (field.options)
    return fc.constantFrom(
      ...field.options
        .map(({ value }) => value)
        .filter((value) => value !== 'daily' || name === 'compounding'),
    )
  return (
    EVERYDAY_ON[topic]?.[name] ??
    EVERYDAY[name] ??
    { money: cents(0, 900), percent: cents(0, 3), number: whole(0, 12) }[field.kind]
  )
}

const toSearch = (record) =>
  new URLSearchParams(
    Object.entries(record).flatMap(([name, texts]) =>
      [texts ?? []].flat().map((text) => [name, text]),
    ),
  ).toString()

/** Query strings such as a visitor might make, in every mode. Many have an answer. */
export function everydaySearches({ topic, fields }) {
  return fc.tuple(fc.integer({ min: 0, max: 2 }), fc.boolean()).chain(([rowCount, isSparse]) => {
    const entries = Object.entries(fields)
      .filter(([name]) => name !== 'currency' && name !== 'locale')
      .map(([name, field]) => {
        const text = everydayText({ topic, name, field })
        const length = Math.max(rowCount, field.rows?.required ? 1 : 0)
        if (field.rows) return [name, fc.array(text, { minLength: length, maxLength: length })]
        return [
          name,
          field.required ||
          name === 'principal' ||
          (fields.entries && ['start', 'entries'].includes(name))
            ? text
            : fc.oneof(text, { weight: isSparse ? 3 : 1, arbitrary: fc.constant(undefined) }),
        ]
      })
    return fc.record(Object.fromEntries(entries)).map(toSearch)
  })
}

const EDGES = [
  '',
  '0',
  '-0',
  '1',
  '-1',
  '0.01',
  '0.5',
  '100',
  '-99.99',
  '-50',
  '999',
  '1000',
  '10000',
  '40000',
  '1000000000000000',
  '0.0000000001',
  `0.${'0'.repeat(55)}1`,
]
const EDGE_DATES = [
  '1000-01-01',
  '2024-02-29',
  '2024-01-31',
  '2024-01-30',
  '2999-12-31',
  '8999-12-31',
]
const EDGE_FLOWS = [
  '-1\n1',
  '-100\n220\n-121',
  '-1000000000000000\n0.01',
  '2020-01-01 -1\n2020-01-02 1000',
  '1000-01-01 -1\n1999-01-01 5',
  '0\n0',
  '2020-01-01 -5\n2020-01-01 5\n2021-01-01 0',
]

export const anyText = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 80 }),
  fc.string({ unit: fc.constantFrom(...`0123456789.,' -+()$€%km/\n\t;"e`), maxLength: 20 }),
  fc.constantFrom(
    'NaN',
    'Infinity',
    '1e9',
    '__proto__',
    'constructor',
    '=1+1',
    '<b>1</b>',
    'all',
    'reset',
    'add:lumps',
    'remove:runs:0',
    'close:1:x',
    'set:rate:1',
  ),
)

/** Everyday query strings with a few parameters pushed to a limit, or replaced by anything at all. */
export function hostileSearches(calculator) {
  const change = fc.constantFrom(...parameterNames(calculator)).chain((name) => {
    const field = calculator.fields[splitName(name).name]
    const edges =
      field?.options?.map(({ value }) => value) ??
      { date: EDGE_DATES, lines: EDGE_FLOWS }[field?.kind] ??
      EDGES
    return fc.tuple(
      fc.constant(name),
      fc.oneof({ weight: 6, arbitrary: fc.constantFrom(...edges) }, anyText),
    )
  })
  return fc
    .tuple(everydaySearches(calculator), fc.array(change, { minLength: 1, maxLength: 6 }))
    .map(([search, changes]) => {
      const parameters = new URLSearchParams(search)
      for (const [name, text] of changes) parameters.set(name, text)
      return parameters.toString()
    })
}
