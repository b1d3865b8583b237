import type { Explanation } from '../../../calculator/calculator'
import type { Plot, Point } from '../../../chart/model'
import { point, thinOut } from '../../../chart/points'
import { compoundedWords } from '../../../format/interest-words'
import { present } from '../../../format/words'
import type { Loan } from '../../../interest/loan'
import { magnitude } from '../../../interest/minor-units'
import type { MinorUnits } from '../../../interest/minor-units'
import { operand } from '../../growth/working'
import type { Refinancing } from './refinancing'

export function explainRefinancing({
  inputs: { format, financeFees, compounding },
  old,
  next,
  fees,
  months,
  breakEven,
  saving,
  money,
}: Refinancing): Explanation {
  const drop = old.loan.payment - next.loan.payment
  const size = (units: MinorUnits): string => money.text(magnitude(units))
  const payment =
    drop === 0n
      ? 'the payment stays the same'
      : `the payment ${drop > 0n ? 'falls' : 'rises'} by ${size(drop)}`
  const paymentLine = ({ principal, rate, count, payment }: Loan): string =>
    `${money.figure(principal)} at ${format.percent(rate.annual)} over ${format.count(count, 'month')}: ${money.figure(payment)}`
  const until = (month: number): string => format.span(month / 12)
  const longer = next.loan.count - old.loan.count
  return {
    sentence:
      saving === 0n
        ? { before: 'Refinancing saves', after: `overall, and ${payment}` }
        : saving > 0n
          ? {
              before: 'Refinancing saves',
              after: `${fees > 0n ? `after fees. You break even in ${until(breakEven!)}, and` : 'if there are no fees, and'} ${payment}`,
            }
          : {
              before: 'Refinancing costs',
              figure: `${size(saving)} more`,
              after: `overall, ${drop > 0n ? 'although' : 'and'} ${payment}`,
            },
    caveat:
      longer === 0
        ? undefined
        : `the new loan ends ${format.span(Math.abs(longer) / 12)} ${longer > 0 ? 'later' : 'sooner'}`,
    notes: [
      saving < 0n &&
        drop > 0n &&
        longer > 0 &&
        `The lower payment costs more overall, because you pay for ${format.span(longer / 12)} longer.`,
      saving < 0n &&
        breakEven !== undefined &&
        `You’d come out ahead only if you repaid the loan between ${until(breakEven)} and ${until(months.findLast(({ ahead }) => ahead >= 0n)!.number)} from now.`,
      saving > 0n &&
        longer < 0 &&
        (next.loan.rate.annual.gte(old.loan.rate.annual)
          ? 'The rate is no lower, so this saving comes only from paying sooner. Paying extra on your current loan would save at least as much.'
          : 'Part of this comes from the shorter term, which you could also get by paying extra on your current loan.'),
      saving >= 0n &&
        breakEven! > 1 &&
        `If you sell or refinance again within ${until(breakEven!)}, you lose money.`,
    ],
    conventions: [
      'Both loans are paid monthly at a fixed rate, with each month’s interest rounded.',
      compounding !== 'monthly' && `Both rates are ${compoundedWords(compounding)}.`,
      `You break even when the interest saved covers the fees${financeFees === 'yes' ? ', which are borrowed and bear interest' : ''}. A common shortcut divides the fees by the fall in the payment, which counts a longer term as a saving.`,
      'Later money counts the same as money now, and tax is left out.',
    ],
    steps: [
      {
        title: 'Find each monthly payment',
        lines: [`Now, ${paymentLine(old.loan)}`, `New, ${paymentLine(next.loan)}`],
      },
      {
        title: 'Take the new loan’s interest and the fees from the old loan’s interest',
        lines: [
          `${money.figure(old.ledger.interest)} − ${operand(money.figure(next.ledger.interest))} − ${money.figure(fees)} = ${money.figure(saving)}`,
        ],
      },
      breakEven !== undefined && {
        title: 'Find the first month in which the interest saved covers the fees',
        lines: months
          .slice(Math.max(0, breakEven - 2), breakEven)
          .map(
            ({ number, ahead }) =>
              `By month ${number}: ${money.figure(ahead + fees)} saved, against ${money.figure(fees)}`,
          ),
      },
    ],
  }
}

export function refinancingPlot({
  inputs: { format },
  fees,
  months,
  breakEven,
  saving,
  money,
}: Refinancing): Plot {
  const at = ({ number, ahead }: { number: number; ahead: MinorUnits }): Point =>
    point(number / 12, money.amount(ahead))
  return {
    kind: 'plot',
    title: 'Interest saved so far, less the fees',
    summary: `${breakEven ? `You break even in ${format.span(breakEven / 12)}` : 'You never break even'}, and end at ${money.text(saving)}.`,
    traces: [
      {
        name: 'Ahead by',
        tone: saving < 0n ? 'second' : 'accent',
        style: 'area',
        points: [{ number: 0, ahead: -fees }, ...thinOut(months)].map(at),
      },
    ],
    marks: present([
      { at: at(months.at(-1)!), label: money.text(saving) },
      breakEven !== undefined &&
        breakEven < months.length && {
          at: at(months[breakEven - 1]!),
          label: `Break even in\n${format.span(breakEven / 12)}`,
        },
    ]),
  }
}
