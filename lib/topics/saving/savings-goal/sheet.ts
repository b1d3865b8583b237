import { rounded, type Sheet } from '../../../calculator/sheet'
import { PER_YEAR } from '../../../interest/frequency'
import { growthFormula, periodsFormula, rateCell } from '../../growth/formulas'
import type { Saving } from '../saving'
import { depositsFormula, savingsSheet, timingArgument } from '../sheet'
import type { Goal } from './explain'

function goalSheet({ saving, formulas }: { saving: Saving; formulas: Sheet['formulas'] }): Sheet {
  const sheet = savingsSheet({ saving, rate: rateCell(saving.plan.rate) })
  const { futureValue: balance, totalDeposits, interest } = sheet.formulas
  const depositCount = saving.deposits
    ? `COUNTIF({all:deposits},"${saving.deposits.amount.gt(0) ? '>' : '<'}0")`
    : '0'
  return {
    ...sheet,
    formulas: {
      balance,
      totalDeposits,
      interest: saving.plan.term.count.isZero() ? '0' : interest,
      depositCount,
      ...formulas,
    },
  }
}

export function depositSheet({ saving, deposits }: Goal): Sheet {
  const {
    plan: { rate, term },
    format,
  } = saving
  const periods = periodsFormula({ term, perYear: PER_YEAR[deposits.frequency] })
  const shortfall = `({futureValue}-{principal}*${growthFormula({ rate: rateCell(rate), years: periodsFormula({ term, perYear: 1 }) })})`
  const exact =
    rate.compounding !== 'simple' && /^\d+$/.test(periods)
      ? `-PMT({periodRate},${periods},-{principal},{futureValue}${timingArgument(deposits)})`
      : `${shortfall}/(${depositsFormula({ saving, deposits, amount: '1' })})`
  return goalSheet({
    saving,
    formulas: {
      deposit: `ROUNDUP(${saving.deposits ? exact : `MAX(0,${shortfall})`},${format.digits})`,
    },
  })
}

export function termSheet({ saving, deposits }: Goal): Sheet {
  const { rate, term } = saving.plan
  const perYear = PER_YEAR[deposits.frequency]
  const isSolvable = saving.deposits && rate.compounding !== 'simple' && !term.count.isZero()
  const rowsNote =
    'The schedule’s rows cover the time as exported. They don’t grow or shrink with it.'
  if (!isSolvable) {
    const sheet = goalSheet({ saving, formulas: { deposit: '{deposit}' } })
    const standalone = {
      formula: sheet.formulas.balance,
      note: 'This formula checks the time: it gives the balance then.',
    }
    return { ...sheet, standalone, notes: [rowsNote] }
  }

  const cents = (formula: string): string => rounded({ formula, digits: saving.format.digits })
  const ending = `${timingArgument(deposits)})`
  const formulas = {
    deposit: '{deposit}',
    depositCount: `ROUNDUP(NPER({periodRate},-{deposit},-{principal},{futureValue}${ending},0)`,
    years: `{depositCount}/${perYear}`,
    totalDeposits: cents('{deposit}*{depositCount}'),
    balance: cents(`FV({periodRate},{depositCount},-{deposit},-{principal}${ending}`),
    interest: cents('{balance}-{principal}-{totalDeposits}'),
  }
  const standalone = { formula: formulas.years, note: 'It gives the time in years.' }
  return { ...goalSheet({ saving, formulas }), standalone, notes: [rowsNote] }
}
