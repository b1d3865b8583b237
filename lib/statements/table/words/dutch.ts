import type { Words } from './words'

export const DUTCH: Words = {
  valueDate: 'rentedatum',
  bookingDate: 'boek\\w*',
  amount: '\\w*bedrag',
  debit: 'af, debet',
  credit: 'bij',
  fee: 'kosten',
  balance: '\\w+saldo',
  notMoney: '\\w*rekening, volgnr, koers, oorspr\\w*',
  account: '\\w*rekening\\w*',
  ownAccount: 'rekening(?:nummer)?',
  card: 'kredietkaart, creditcard',
  loan: 'lening, hypotheek',

  out: 'af, debet',
  in: 'bij',

  uncounted: 'in behandeling, geannuleerd, geweigerd',
  opening: 'beginsaldo, (?:vorig|oud) saldo',
  closing: 'eindsaldo, nieuw saldo',
  total: 'totaal',

  interest: '(?:credit|debet|spaar|basis|bonus)rente, rente(?:bijschrijving|vergoeding|afrekening)',
  besideInterest: 'over, van, tot, met, periode, ontvangen, bijschrijving, spaarrekening',
  notInterest: 'overboeking',
  tax: '(?:bron)?belasting, roerende voorheffing',
  charged: 'debetrente, lening',
}
