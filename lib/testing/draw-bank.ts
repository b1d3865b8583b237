import { type BankTerms, dateOf } from './made-up-bank'

/** A whole number from `least` to `most`, and one of some options. */
interface Dice {
  between(least: number, most: number): number
  oneOf<Option>(...options: Option[]): Option
}

function diceFrom(seed: number): Dice {
  // Mulberry32, so that neighboring seeds give unrelated banks.
  const next = (): number => {
    let mixed = Math.imul((seed = (seed + 0x6d2b79f5) | 0) ^ (seed >>> 15), 1 | seed)
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32
  }
  const between = (least: number, most: number): number =>
    least + Math.floor(next() * (most - least + 1))
  return { between, oneOf: (...options) => options[between(0, options.length - 1)]! }
}

/** Opening balances, in whole units. */
export const SIZES = { small: [300, 3000], large: [10_000, 200_000] } as const
export type Size = keyof typeof SIZES

/** Deposits and withdrawals that keep the balance above 60% of where it began. */
function movesFor(
  { start, end, opening }: Pick<BankTerms, 'start' | 'end' | 'opening'>,
  dice: Dice,
): BankTerms['moves'] {
  const moves: BankTerms['moves'] = []
  let balance = opening
  for (let day = start + dice.between(1, 20); day < end - 1; day += dice.between(3, 25)) {
    const size = BigInt(dice.between(100, Number(opening) / 6))
    const cents = dice.oneOf(true, false) && (balance - size) * 10n > opening * 6n ? -size : size
    balance += cents
    moves.push({ day, cents })
  }
  return moves
}

/** One or two years of monthly interest, or three of quarterly, under any of the ordinary conventions. */
function ordinary(size: Size, dice: Dice): BankTerms {
  const [year, month, date] = [
    dice.between(2019, 2024),
    dice.between(0, 11),
    dice.oneOf(1, 1, 1, dice.between(2, 28)),
  ]
  const [apart, count] = dice.oneOf([1, 12], [1, 12], [1, 18], [1, 24], [3, 12]) as [number, number]
  const opens = (period: number): number =>
    Date.UTC(year, month + period * apart, date) / 86_400_000
  const span = {
    start: opens(0),
    end: opens(count),
    opening: BigInt(dice.between(SIZES[size][0] * 100, SIZES[size][1] * 100)),
  }
  return {
    kind: 'savings',
    ...span,
    moves: movesFor(span, dice),
    rates: [
      [
        span.start,
        dice.oneOf(5 * dice.between(15, 110), 5 * dice.between(15, 110), dice.between(75, 550)),
      ],
    ],
    count: dice.oneOf('act-365', 'act-365', 'act-act', 'act-360', 'act-365.25'),
    closes: Array.from({ length: count }, (_, period) => opens(period + 1) - 1),
    postsNextDay: dice.oneOf(false, false, true),
    compoundsDaily: dice.oneOf(false, false, true),
    earnsNextDay: dice.oneOf(false, false, false, true),
  }
}

type Practice = (terms: BankTerms, dice: Dice) => Partial<BankTerms>

/** On any day, with two to eight months between changes. */
const changes: Practice = ({ rates: [first], start, end }, dice) => {
  const rates = [first!]
  for (let day = start + dice.between(15, 150); day < end; day += dice.between(61, 240)) {
    const [, rate] = rates.at(-1)!
    rates.push([
      day,
      rate + dice.oneOf(10, 15, 20, 25, 25, 25, 50) * (rate < 100 ? 1 : dice.oneOf(1, -1)),
    ])
  }
  return { rates }
}

const taxed =
  (hasRow: boolean): Practice =>
  (_, dice) => ({
    tax: { share: dice.oneOf(10_000, 20_000, 25_000, 26_375, 30_000, 35_000), hasRow },
  })

/** The threshold is the whole thousand nearest to where the balance begins. */
const tiered =
  (isBanded: boolean): Practice =>
  ({ opening, rates }, dice) => ({
    tier: {
      from: BigInt(Math.max(1, Math.round(Number(opening) / 100_000))) * 100_000n,
      rate: rates[0]![1] + dice.oneOf(25, 50, 100, 150, -50),
      isBanded,
    },
  })

/** Repaid monthly, on a day of its own. */
const lent: Practice = ({ start, end, opening, rates }, dice) => {
  const [date, months] = [dice.between(1, 28), Math.round((end - start) / 30.4)]
  const days = Array.from({ length: end - start - 2 }, (_, index) => start + 1 + index)
  const cents = -opening / BigInt(months * dice.between(2, 8))
  return {
    kind: 'loan',
    moves: days.filter((day) => dateOf(day).getUTCDate() === date).map((day) => ({ day, cents })),
    rates: [[start, rates[0]![1] + 100 * dice.between(2, 9)]],
  }
}

const OWN = {
  Ordinary: () => ({}),
  'Equal months': () => ({ count: '30e-360' }),
  'Each day rounded': () => ({ rounding: 'daily' }),
  'Fractions dropped': () => ({ rounding: 'down' }),
  'Fractions carried': () => ({ rounding: 'carry' }),
  'Changes of rate': changes,
  'Tax on its own row': taxed(true),
  'Tax taken unseen': taxed(false),
  'Two tiers, whole': tiered(false),
  'Two tiers, banded': tiered(true),
  'Loan, by the day': lent,
  'Loan, by twelfths': (terms, dice) => ({
    ...lent(terms, dice),
    count: 'twelfths',
    compoundsDaily: false,
  }),
} satisfies Record<string, Practice>

/** A day count, a way of rounding and a tax together, with tiers or changes of rate or neither. */
const mixed: Practice = (terms, dice) => {
  const parts: Practice[] = [
    dice.oneOf<Practice>(OWN.Ordinary, OWN['Equal months']),
    dice.oneOf<Practice>(
      OWN['Each day rounded'],
      OWN['Fractions dropped'],
      OWN['Fractions carried'],
    ),
    dice.oneOf<Practice>(OWN.Ordinary, taxed(true), taxed(false)),
    dice.oneOf<Practice>(OWN.Ordinary, changes, changes, tiered(false), tiered(true)),
  ]
  return Object.assign({}, ...parts.map((part) => part(terms, dice)))
}

export const PRACTICES: Record<string, Practice> = { ...OWN, 'Several at once': mixed }

export function drawBank(practice: string, size: Size, seed: number): BankTerms {
  const dice = diceFrom(seed)
  const terms = ordinary(size, dice)
  return { ...terms, ...PRACTICES[practice]!(terms, dice) }
}

/** The same bank, with one payment in mid-statement out by 3% to 30%. */
export function withSlip(terms: BankTerms, seed: number): BankTerms {
  const dice = diceFrom(~seed)
  const share = (dice.oneOf(1, -1) * dice.oneOf(dice.between(30, 60), dice.between(30, 300))) / 1000
  return { ...terms, slip: { at: dice.between(1, terms.closes.length - 2), share } }
}
