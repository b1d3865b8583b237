import type { Plot, Point } from '../chart/model'
import { calendarPosition, point } from '../chart/points'
import { present } from '../format/words'
import { dateOfDay } from '../interest/year-length'
import { isUnbelievable } from '../statements/fit/verdict'
import type { DatedRate } from '../topics/fields/dated-rates'
import type { Daily } from '../topics/saving/daily-interest/daily'
import { checkTable, conventionsOf } from '../topics/saving/daily-interest/explain'
import { rateText } from '../topics/saving/daily-interest/phrases'
import { workingStep } from '../topics/saving/daily-interest/working'
import { chargeEvidence } from './charge-words'
import { canHideTax, type Check } from './check-account'
import { fieldView } from './field-view'
import type { CheckFieldName } from './fields'
import { figureTable } from './figure-words'
import { letterOf } from './letter'
import type { FieldView, VerdictView } from './view'
import { questionText, verdictWords } from './words'

/** One rate makes no picture. */
function ratePlot(daily: Daily): Plot | undefined {
  const { rates, start, end, inputs, format } = daily
  if (rates.length < 2) return undefined
  const [first, latest] = [rates[0]!, rates.at(-1)!]
  const at = (day: number, { annual }: DatedRate): Point =>
    point(calendarPosition(dateOfDay(Math.max(start, day))), annual.times(100))
  const since = `${rateText(daily, latest)} from\n${format.date(dateOfDay(latest.from))}`
  return {
    kind: 'plot',
    title: 'Your rate over time',
    summary: `It was ${rateText(daily, first)} at first, and ${since.replace('\n', ' ')}.`,
    across: 'calendar',
    up: 'percent',
    isStepped: true,
    traces: [
      {
        name: 'Rate',
        tone: inputs.account === 'savings' ? 'accent' : 'second',
        points: [...rates.map((rate) => at(rate.from, rate)), at(end, latest)],
      },
    ],
    marks: [
      { at: at(start, first), label: rateText(daily, first) },
      { at: at(latest.from, latest), label: since },
    ],
  }
}

type Evidence = Pick<VerdictView, 'report' | 'rates' | 'working'>

/** Rates that leave payments unexplained are no history, so they are not drawn. */
function evidenceOf(check: Check): Evidence {
  const {
    daily,
    charges,
    verdict,
    format: { locale, currency },
  } = check
  if (charges) return chargeEvidence({ ...check, charges })
  const shown = daily?.odd[0] ?? daily?.checked[0]
  if (!daily || !shown || isUnbelievable(verdict)) return {}
  const plot = (verdict.is !== 'unsure' || daily.odd.length === 0) && ratePlot(daily)
  return {
    report: {
      table: checkTable(daily, verdict),
      letter: verdict.is === 'differs' ? letterOf(daily) : undefined,
    },
    rates: plot ? { plot, notation: { locale, currency } } : undefined,
    working: {
      conventions: present(conventionsOf(daily)),
      steps: [workingStep(daily, shown)],
    },
  }
}

/** Those that could bear on this account's verdict. */
function usefulFields({ asRead, statement, kind, verdict, charges }: Check): CheckFieldName[] {
  if (charges) return ['rate']
  if (verdict.is === 'no-interest') return []
  const rates = statement.opening
    ? (['rate', 'latestRate', 'rateType', canHideTax(statement, kind) && 'tax'] as const)
    : []
  return present([!asRead.opening && 'principal', ...rates] as const)
}

export function verdictView(check: Check): VerdictView {
  const [asked] = check.asks
  const view = (name: CheckFieldName): FieldView => fieldView(name, check.answers)
  return {
    is: check.verdict.is,
    ...verdictWords(check),
    question: asked && { text: questionText(asked, check), field: view(asked) },
    fields: usefulFields(check)
      .filter((name) => name !== asked)
      .map(view),
    figures: figureTable(check),
    ...evidenceOf(check),
  }
}
