import type { Calculator } from '../calculator/calculator'
import { inCountry } from '../calculator/country'
import { localExample } from '../calculator/example'
import { LETTERS, lettersOnShow, parameterNames, splitName } from '../calculator/parameters'
import { readScenario } from '../calculator/scenario'
import { filterQuery, type Query } from '../input/query'
import { readFields } from '../input/read-fields'
import { carryOver } from './carry-over'
import { boxId } from './ids'
import { withNewStatement } from './new-statement'
import type { Outcome } from './outcome'
import { changeRows } from './row-actions'

/**
 * What the form's buttons do. Each submits `do=<verb>:<subject>:<detail>`, so the same code runs on
 * the server when scripts are off and in the browser when they are on.
 */
export function applyAction({
  calculator,
  query: given,
  action = '',
}: {
  calculator: Calculator
  query: Query
  action?: string
}): Outcome {
  const query = filterQuery({ query: given, keep: (name) => name !== 'do' })
  const [verb, subject = '', detail = '', row] = action.split(':')
  switch (verb) {
    case 'reset':
      return { query: localExample({ calculator, query }) }
    case 'set':
      if (!parameterNames(calculator).includes(subject)) return { query }
      return row
        ? setRow({ query, name: subject, text: detail, index: Number(row) })
        : setParameter({ calculator, query, name: subject, text: detail })
    case 'sample': {
      const sample = calculator.statements?.sample
      return {
        query: sample
          ? withNewStatement({ calculator, query: { ...query, entries: [sample] }, earlier: {} })
          : query,
      }
    }
    case 'relabel': {
      const others = query.relabel?.filter((kind) => kind !== subject) ?? []
      return {
        query: {
          ...query,
          relabel: query.relabel?.includes(subject) ? others : [...others, subject],
        },
      }
    }
    case 'negate':
      return calculator.fields[splitName(subject).name]?.signed
        ? { query: { ...query, ...negated({ query, name: subject, row: Number(detail) }) } }
        : { query }
    case 'explain':
      return {
        query: { ...query, quoted: query.quoted?.length ? query.quoted : [''] },
        focus: boxId({ name: 'quoted', index: 0 }),
      }
    case 'stop-explaining':
      return { query: { ...query, quoted: [], quotedAs: [] }, focus: 'explain' }
    case 'compare': {
      const shown = lettersOnShow(query)
      const next = LETTERS.find((letter) => !shown.includes(letter))
      return next
        ? { query: { ...query, compare: [...shown, next] }, focus: `scenario-${next}` }
        : { query, focus: 'scenario-b' }
    }
    case 'stop-comparing': {
      const kept = subject ? lettersOnShow(query).filter((letter) => letter !== subject) : []
      const isKept = (name: string): boolean => {
        const { letter } = splitName(name)
        return letter ? kept.includes(letter) : name !== 'name' || kept.length > 0
      }
      return { query: { ...filterQuery({ query, keep: isKept }), compare: kept }, focus: 'compare' }
    }
    case 'open':
      return {
        query: { ...query, open: subject === 'all' ? ['all'] : [...(query.open ?? []), subject] },
      }
    case 'close':
      return {
        query: {
          ...query,
          open: closing({ open: query.open ?? [], year: subject, years: Number(detail) }),
        },
      }
    case 'add':
    case 'remove':
    case 'copy':
    case 'clear':
      return changeRows({ calculator, query, verb, set: subject, row: Number(detail) })
    default:
      return { query }
  }
}

function setParameter({
  calculator,
  query,
  name,
  text,
}: {
  calculator: Calculator
  query: Query
  name: string
  text: string
}): Outcome {
  const changed = { ...query, [name]: [text] }
  if (name === 'country') return { query: inCountry({ calculator, query: changed }) }
  const field = calculator.fields[name]
  if (!field?.isTabs && !field?.isByButton) return { query: changed, focus: boxId({ name }) }
  const before = readScenario({ calculator, query })
  const carried = carryOver({ before, query: changed })
  // A button that swaps fields goes with them, so the first new one takes the focus.
  const appeared = readFields({ fields: calculator.fields, query: carried }).entries.find(
    (entry) => !before.form.entries.some(({ name: known }) => known === entry.name),
  )
  return { query: carried, focus: field.isByButton && appeared ? boxId(appeared) : undefined }
}

function setRow(box: { query: Query; name: string; text: string; index: number }): Outcome {
  const { query, name, text, index } = box
  const texts = (query[name] ?? []).map((old, row) => (row === index ? text : old))
  return { query: { ...query, [name]: texts }, focus: boxId({ name, index }) }
}

function negated({ query, name, row }: { query: Query; name: string; row: number }): Query {
  const flip = (text: string): string =>
    /^\s*[-−]/.test(text) ? text.replace(/^\s*[-−]/, '') : `-${text}`
  const texts = Object.hasOwn(query, name) ? query[name]! : ['']
  return { [name]: texts.map((text, index) => (index === row ? flip(text) : text)) }
}

const MOST_YEARS = 1001

function closing({
  open,
  year,
  years,
}: {
  open: readonly string[]
  year: string
  years: number
}): string[] {
  if (year === 'all') return []
  const listed = open.includes('all')
    ? Array.from({ length: Math.min(years, MOST_YEARS) }, (_, index) => String(index + 1))
    : open
  return listed.filter((position) => position !== year)
}
