import type { Words } from './words'

export const ITALIAN: Words = {
  date: 'data',
  bookingDate: 'contabile, registrazione',
  amount: 'importo',
  debit: 'uscite, addebit\\w*, dare',
  credit: 'entrate, accredit\\w*, avere',
  fee: 'commissioni',
  notMoney: 'conto, causale',
  status: 'stato',
  account: 'conto',
  card: 'carta di credito',
  loan: 'mutuo, prestito',

  out: 'dare, addebito',
  in: 'avere, accredito',
  booked: 'contabilizzato',

  uncounted: 'in sospeso, in attesa, non contabilizzato, da contabilizzare, autorizzat\\w',
  opening: 'saldo (?:\\w+ )?iniziale',
  closing: 'saldo (?:\\w+ )?finale',
  total: 'totale',
  besideSummary: 'entrate, uscite, movimenti',

  interest: 'interessi, competenze',
  besideInterest:
    'creditori, debitori, attivi, passivi, lordi, netti, accredito, liquidazione, fiscale',
  notInterest: 'bonifico, srl',
  tax: 'ritenut\\w',
  charged: 'debitori, passivi, mutuo',
}
