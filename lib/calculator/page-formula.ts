import { listSeparator, LOCALES } from '../format/locales'
import { present } from '../format/words'
import { ZERO } from '../interest/decimal'
import { settle } from '../interest/rounding'
import type { Formula } from './answer'
import type { SolvedScenario } from './scenario'
import { type Helper, inputCells, PLACEHOLDER, type Sheet, withTiesSettled } from './sheet'

/** The headline's formula, with the visitor's numbers written into it and their own separators. */
export function pageFormula({
  sheet,
  scenario,
}: {
  sheet: Sheet
  scenario: SolvedScenario
}): Formula {
  const { calculator, form, headline, solution } = scenario
  const { formula, note } = sheet.standalone ?? { formula: sheet.formulas[headline] }
  if (!formula)
    return {
      note:
        note ?? 'No single spreadsheet formula gives this figure. The workbook has it row by row.',
    }
  const results = Object.entries(calculator.results).flatMap(([name, description]) => {
    const value = solution.values[name]
    return value ? { ...description, name, value, formula: sheet.formulas[name] } : []
  })
  const cells: Helper[] = [...inputCells(form), ...(sheet.helpers ?? []), ...results]

  const expand = (template: string): string =>
    template.replace(PLACEHOLDER, (placeholder, name: string, at: number) => {
      const cell = cells.find((candidate) => candidate.name === name)
      if (!cell)
        throw new Error(`${calculator.topic}: the page's formula has no cell for ${placeholder}`)
      if (!cell.formula || cell.value.isZero()) return literal(cell)
      const inner = expand(cell.formula)
      const isWholeArgument =
        /[(,[]$/.test(template.slice(0, at)) &&
        /^[),\]]/.test(template.slice(at + placeholder.length))
      return isWholeArgument || isSingleTerm(inner) ? inner : `(${inner})`
    })

  const { locale, digits } = form.context.format
  // Settling makes a formula harder to read, so the page has it only where the figure needs it.
  const exact = solution.unrounded?.[headline] ?? solution.values[headline] ?? ZERO
  const expanded = withoutZeroTerms(expand(formula))
  const fraction = settle(exact.times(10 ** digits))
    .abs()
    .mod(1)
  const isTie = fraction.eq(0.5) || (fraction.isZero() && /ROUND(UP|DOWN)\(\[/.test(expanded))
  const text = (
    isTie ? withTiesSettled({ formula: expanded, digits }) : expanded.replace(/[[\]]/g, '')
  )
    .replace(/(?<=[(,])--/g, '')
    .replaceAll('+-', '-')
    .replaceAll(',', listSeparator(locale))
    .replaceAll('.', LOCALES[locale].decimal)
  const isForeign = !locale.startsWith('en') && locale !== 'ja-JP'
  return { text: `=${text}`, note: isForeign ? present([note, ENGLISH_NAMES]).join(' ') : note }
}

const ENGLISH_NAMES =
  'The function names are English. A spreadsheet in another language needs its own, such as RUNDEN for ROUND in German Excel.'

/** A fee or a trade-in that the visitor does not have is no part of their formula. */
function withoutZeroTerms(formula: string): string {
  return formula.replace(/(?<=[\w%)\]])([+-]0)+(?=[-+,)\]]|$)/g, '')
}

function literal({ kind, value }: Helper): string {
  const short = value.toSignificantDigits(17)
  return kind === 'rate' || kind === 'periodRate'
    ? `${short.times(100).toFixed()}%`
    : short.toFixed()
}

/** A number or one function call, which needs no brackets around it. */
function isSingleTerm(formula: string): boolean {
  const flattened = formula.replace(/\([^()]*\)/g, '')
  return flattened === formula ? /^[\w.%]*$/.test(formula) : isSingleTerm(flattened)
}
