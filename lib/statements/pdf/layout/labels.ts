// What printed statements call things, beyond the words of `table/words`. Each is a list of patterns
// for folded text, English first. Like those, they only propose a reading, which the figures must prove.

import { monthFromName } from '../../../input/month-names'
import { fold, has, is } from '../../table/vocabulary'
import { isWord, textOf, type Token } from '../text/tokens'

const BALANCE = 'bal(?:ance)?'
const OF_ACCOUNT =
  '(?:account |statement |ledger |book |principal |loan |mortgage |monthly |total |\\w+ s )*'

const LABELS = {
  opening: `(?:opening|beginning|starting|start|previous|prior|initial|last) ${OF_ACCOUNT}${BALANCE},
    ${BALANCE} (?:\\w+ ){0,3}(?:last|previous|prior|start|beginning), ${BALANCE} forward,
    (?:ancien|precedent) solde, solde (?:\\w+ )?(?:precedent|initial|anterieur|reporte|d ouverture),
    alter (?:konto)?saldo, saldo alt, saldo (?:precedente|iniziale)`,
  closing: `(?:closing|ending|end|final|new|current) ${OF_ACCOUNT}${BALANCE}, total (?:\\w+ )?${BALANCE},
    ${BALANCE} (?:\\w+ ){0,2}(?:this|end), outstanding ${BALANCE}, total outstanding,
    solde (?:final|de cloture), saldo (?:neu|finale)`,
  due: 'total (?:amount |payment )?dues?',
  /** On a loan's bill. */
  principalOwed: `^(?:(?:outstanding|unpaid|current|remaining|ending|interest bearing) )+principal(?: balance)?(?: (?:as )?of)?$,
    ^(?:principal|outstanding) balance$`,
  /** Which end it is shows in where it stands. */
  balance: `^(?:your |account |statement )?${BALANCE}(?: (?:as|on|at|of|in))*$, ^(?:konto)?(?:saldo|stand),
    kontostand, ^solde, ^saldo`,
  carried: `(?:brought|carried) (?:forward|fwd), ${BALANCE} (?:b|c) (?:f|d|fwd), ^[bc] f$, ubertrag,
    zwischensaldo, ^(?:a )?report(?:er)?$, suma y sigue, transport`,
  otherBalance: `average, avg, minimum, lowest, highest, available, subject, reward\\w*, points?, miles,
    cash ?back, escrow, promo\\w*, transfers?, deferred, saving ${BALANCE}, daily`,
  total: `^(?:sub ?|grand |page |transaction |period )?totals?, totals?$, total+ing, ^summe, ^gesamt\\w*,
    ^totaux, ^totaal, ^totale`,
  yearToDate: 'year, ytd, to date, in 20\\d\\d, 20\\d\\d totals?, annual, since, last, previous',

  in: `deposits?, deposited, credited, additions?, credits?(?! (?:card|union|limit|line|available|access|score)),
    (?:money|paid|payments|transfers) in, receipts?, received, incoming, refunds?, added,
    gutschrift\\w*, \\w*eingang\\w*, einzahlung\\w*, haben, depots?, versements?, abonos?, ingresos?`,
  out: `withdrawals?, withdrawn, debited, subtractions?, subtracted, deductions?, deducted, debits?, checks?, cheques?,
    (?:money|paid|payments|transfers) out, outgoing, purchases?, fees?, charges?, charged, advances?,
    belastung\\w*, \\w*ausgang\\w*, auszahlung\\w*, soll, retraits?, prelevements?, paiements?, cargos?`,
  /** Money out of a bank account, and into a card or a loan. */
  payments: '(?:re)?payments?',
  count: '(?:no|number) of, count, items?',

  description:
    'description, details?, particulars, narration, transactions?, activity, merchant, remarks',
  notEntryDate:
    'due, to date, statement, closing, open(?:ing|ed)?, matur\\w*, expir\\w*, ends?, birth, next, issued?',
  foreign:
    'original\\w*, foreign, exchange, limit, points?, rewards?, miles, cash ?back, daily cash, rate',
  dailyBalances: `(?:daily|ending|day) (?:\\w+ ){0,2}balances?, balances? (?:summary|activity|by date|information)`,
  notYetBooked: `^(?:your )?(?:pending|upcoming|scheduled|future|uncleared|unposted|vorgemerkt\\w*),
    outstanding (?:checks|items), checks outstanding`,

  period: `period\\w*, statement, cycle, billing, opening closing, zeitraum, \\w*auszug, releve, periodo`,
  otherPeriod: 'fee, promo\\w*, offer, bonus, reward\\w*, tax, year, earn, valid',
  statementDate: `(?:statement|closing|billing|cycle|period) (?:\\w+ )?(?:date|end|ending|ends|ended|issued),
    (?:auszug|releve|extracto)(?: \\w+){0,3} (?:vom|au|du|al), ^as (?:of|at|on)`,
  accountNumber: `(?:account|acct|a c|acc)(?: (?:number|no|num|nbr|id|ending(?: in)?))?, ending in, iban,
    konto(?:nummer| nr)?, (?:loan|card|mortgage) (?:number|no), compte(?: no?)?, cuenta`,

  card: `credit (?:access )?(?:limit|line), available credit, minimum (?:amount |monthly )?(?:payment|due),
    min(?:imum)? (?:amount|payment) due, ^minimum$, ^new balance$, ^purchases?, cash advances?`,
  loan: `principal, redraw, repayments?, (?:loan|mortgage) (?:balance|amount|term), remaining term, payoff,
    (?:monthly|regular) payment, emi, instal+ments?, tilgung, restschuld`,
}

export type Label = keyof typeof LABELS

export function patternOf(list: string): RegExp {
  return new RegExp(`(?:^| )(?:${list.split(/,\s+/).join('|')})(?= |$)`)
}

const PATTERNS = Object.fromEntries(
  Object.entries(LABELS).map(([name, list]) => [name, patternOf(list)]),
) as Record<Label, RegExp>

export const labelOf = (tokens: Token[]): string => fold(textOf(tokens.filter(isWord)))

/** Whether folded text has one of these labels in it. */
export const says = (text: string, label: Label): boolean => PATTERNS[label].test(text)

const PLAIN_WORDS =
  patternOf(`balance, bal, opening, closing, beginning, starting, start, ending, end, previous,
  prior, last, new, current, final, brought, carried, forward, fwd, (?:sub|grand)?totals?, transactions?, interest, items?, total+ing,
  date, cycle, billing, \\w*saldo\\w*, kontostand, alter, neuer, solde, ancien, nouveau, precedent, anterior, inicial,
  ubertrag, \\w{1,3}`)

/** Whether it has only the words that a statement would sum up with. */
export const isPlain = (text: string): boolean =>
  text
    .split(' ')
    .every(
      (word) =>
        PLAIN_WORDS.test(word) ||
        is(word, 'besideSummary') ||
        is(word, 'total') ||
        monthFromName(word),
    )

export type BalanceName = 'opening' | 'closing' | 'carried' | 'balance' | 'due'

/** Which of the account's own balances a label names. */
export function balanceNamed(text: string): BalanceName | undefined {
  if (says(text, 'otherBalance')) return undefined
  if (says(text, 'carried')) return 'carried'
  if (says(text, 'opening')) return 'opening'
  if (says(text, 'closing')) return 'closing'
  // Loose letters can make one word look like three.
  if (
    has(text, 'opening') ||
    /^(?:previous|opening|beginning)balance$/.test(text.replaceAll(' ', ''))
  )
    return 'opening'
  if (/neuer|nouveau|aktuell|final|actual/.test(text) && has(text, 'closing')) return 'closing'
  if (says(text, 'due')) return 'due'
  if (says(text, 'balance')) return 'balance'
  return has(text, 'closing') ? 'closing' : undefined
}

/** Into the account or out of it. `payments` depends on the kind of account. */
export type Side = 'in' | 'out' | 'payments'

export function sideNamed(text: string): Side | undefined {
  const [isIn, isOut] = [says(text, 'in'), says(text, 'out')]
  if (isIn !== isOut) return isIn ? 'in' : 'out'
  return !isIn && says(text, 'payments') ? 'payments' : undefined
}
