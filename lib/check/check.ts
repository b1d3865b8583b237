import {
  filterQuery,
  hasText,
  type Pair,
  pairsOf,
  type Query,
  toShareableSearch,
} from '../input/query'
import { StatementFault } from '../statements/fault'
import { wholeList } from '../statements/list'
import type { Statement } from '../statements/statement'
import { type Check, checkAccount } from './check-account'
import { fieldView } from './field-view'
import { CHECK_FIELDS, readAnswers } from './fields'
import { readSources, type Tables } from './read'
import { accountChoice, columnsView, readingView } from './reading-view'
import type { Source } from './sources'
import { verdictView } from './verdict-view'
import type { CheckView } from './view'

/** Accounts as an address carries them: dates, amounts and kinds, and never a description. */
export const listPairs = (accounts: Statement[]): Pair[] =>
  accounts.map((account) => ['entries', wholeList(account, { isDescribed: false })])

/** A link has the reader's corrections made, and says how its figures are written, which may have come from their country. */
function searchFor({ asRead, answers: { context }, format }: Check): string | undefined {
  const query = {
    ...context.query,
    dateOrder: [],
    locale: [format.locale],
    currency: [format.currency],
  }
  const keep = (name: string): boolean =>
    name in CHECK_FIELDS && hasText({ query, name }) && context.choices[name] !== 'auto'
  return toShareableSearch([...listPairs([asRead]), ...pairsOf(filterQuery({ query, keep }))])
}

/** Undefined until the visitor has picked one of several. */
export const pickedIn = (accounts: Statement[], query: Query): Statement | undefined =>
  accounts[accounts.length === 1 ? 0 : Number(query.pick?.[0]) - 1]

function checkedView(
  account: Statement,
  tables: Tables[],
  query: Query,
  accounts: string[],
): CheckView {
  try {
    const check = checkAccount(account, query)
    const [reading, verdict] = [readingView(check, tables), verdictView(check)]
    return { step: 'checked', accounts, reading, verdict, search: searchFor(check) }
  } catch (error) {
    if (!(error instanceof StatementFault)) throw error
    const fields = account.currency ? [] : [fieldView('currency', readAnswers(query))]
    return { step: 'fault', message: error.message, fields }
  }
}

/** The page's whole answer to some sources, and to what the visitor has said of them. */
export function viewOf(sources: readonly Source[], query: Query, onRead?: () => void): CheckView {
  const { context } = readAnswers(query)
  const read = readSources(sources, context)
  if (!read.ok)
    return {
      step: 'fault',
      message: read.message,
      position: read.position,
      asksDateOrder: read.field === 'dateOrder',
      columns: read.tables && columnsView(read.tables),
    }
  const accounts = read.accounts.map((own) =>
    accountChoice(own, readAnswers(query, own.currency).context.format),
  )
  const picked = pickedIn(read.accounts, query)
  if (!picked) return { step: 'pick', accounts }
  onRead?.()
  return checkedView(picked, read.tables, query, accounts)
}
