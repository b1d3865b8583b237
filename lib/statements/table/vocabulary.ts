// What banks call things, in the languages of our locales. Every pattern is for text that `fold` has been through.

/** Lower case, without accents, and with single spaces for punctuation. */
export function fold(text: string): string {
  // Most cells are plain ASCII, and normalizing them would be slow and change nothing.
  const unaccented = /^[ -~]*$/.test(text)
    ? text
    : text
        .normalize('NFKD')
        .replace(/[\u0300-\u036f]/g, '')
        .normalize('NFC')
  return unaccented
    .toLowerCase()
    .replace(/[^\p{L}\d+]{2,}|[^\p{L}\d+ ]/gu, ' ')
    .trim()
}

/** Any of these as whole words. Japanese has no spaces, so its words match anywhere. */
function anyOf(words: string, japanese = ''): RegExp {
  return new RegExp(
    `(?:^| )(?:${words.trim().split(/,\s*/).join('|')})(?: |$)${japanese && `|${japanese}`}`,
  )
}

export const HEADINGS = {
  valueDate: anyOf(
    'value, val dt, valeur, valor, wertstellung\\w*, wert, valuta\\w*, rentedatum, effective, interest date',
    '起算',
  ),
  bookingDate: anyOf(
    'post\\w*, book\\w*, completed, settle\\w*, cleared, buchung\\w*, boek\\w*, contabile, comptable',
  ),
  date: anyOf(
    'dates?, dt, day, time, datum, \\w+datum, buchung\\w*, fecha, f, data, posted, valuta, wert\\w*',
    '日',
  ),
  notMoney: anyOf(
    'ref\\w*, cheque, chq, check, no, nr, num\\w*, id, code, account, acct, iban, konto, kontonummer, \\w*rekening, compte, cuenta, conto, rate, quantity, qty, units, shares, price, original, foreign, local, exchange, serial, sl, documento, docto, volgnr, limit, principal',
    '番号',
  ),
  balance: anyOf('\\w*balance, bal, saldo\\w*, solde, disponible, kontostand, running', '残高'),
  debit: anyOf(
    'debits?, dr, withdraw\\w*, out, outflow, spent, charges, soll, belastung\\w*, lastschrift, ausgang, ausgaben?, retraits?, cargos?, debe, uscite, addebit\\w*, dare, af, debet, debitos?, saidas?',
    '出金|支払|引出|引き出',
  ),
  credit: anyOf(
    'credits?, cr, deposits?, (?:paid|money|amount|cash) in, inflow, received, haben, gutschrift\\w*, eingang, einnahmen?, versements?, abonos?, haber, ingresos?, entrate, accredit\\w*, avere, bij, creditos?, entradas?',
    '入金|預[かり入け]',
  ),
  fee: anyOf('fees?, gebuhr\\w*, frais, comision\\w*, commissioni, kosten, tarifa', '手数料'),
  amount: anyOf(
    'amounts?, amt, value, sum, total, net, payments?, flows?, betrag, umsatz, montant, importe, importo, \\w*bedrag, valor',
    '金額',
  ),
  status: anyOf('status, state, statut, etat, estado, stato, situacao', '状態'),
  account: anyOf(
    'account, acct, product, konto\\w*, \\w*rekening\\w*, compte, cuenta, conto, conta, iban',
  ),
}

/** Headings that can only mean the visitor's own account, and never the other party's. */
export const OWN_ACCOUNT = /^(?:iban bban|(?:iban )?auftragskonto)$/

export const NOT_COUNTED = anyOf(
  'pending, processing, authori[sz]ed, scheduled, hold, cancel\\w*, revert\\w*, reversed, declined, denied, failed, rejected, void\\w*, expired, vorgemerkt, offen, ausstehend, storniert, abgelehnt, en attente, en cours, annul\\w*, refuse\\w*, pendiente, anulad\\w, rechazad\\w, in sospeso, in attesa, non contabilizzato, in behandeling, geannuleerd, geweigerd, pendente, estornad\\w',
  '取消|保留',
)

/** The whole of a cell that says which way an amount goes. */
export const OUT_MARK =
  /^(?:d|dr|db|dbit|debit|debet|debito|withdrawal|out|s|soll|af|cargo|debe|dare|addebito|saida|出金)$/
export const IN_MARK =
  /^(?:c|cr|crdt|credit|credito|deposit|in|h|haben|bij|abono|haber|avere|accredito|entrada|入金|\+)$/

export const TOTAL = anyOf(
  '(?:sub)?totals?, totale, totaal, sum, summe, gesamt\\w*, summary, umsatze',
  '合計',
)

export const OPENING = anyOf(
  '(?:opening|beginning|starting|previous|initial) bal\\w*, brought forward, b f, bal\\w* forward, anfangssaldo, anfangsbestand, alter (?:kontostand|saldo), saldovortrag, solde (?:initial|precedent), ancien solde, saldo (?:inicial|anterior|(?:\\w+ )?iniziale), beginsaldo, vorig saldo',
  '繰越',
)
export const CLOSING = anyOf(
  '(?:closing|ending|final|current|new|ledger) bal\\w*, carried forward, c f, balance (?:as|on|at), ^balance$, endsaldo, endbestand, kontostand, ^saldo(?: \\d.*)?$, saldo (?:(?:\\w+ )?final\\w*|actual|atual|al|em|per|do dia), eindsaldo, ^solde, nouveau solde',
)

const INTEREST = anyOf(
  'interest, int(?: pd| paid| cr| credit| pmt| earned| coll), (?:cr|credit|gross|net|sb) int, intrst, finance charge, dividends? (?:credit|earned|paid), (?:haben|soll|guthaben|kredit)?zins(?:en|ertrag|ertrage|gutschrift|zahlung|abschluss)?, interets?, interes(?:es)?, interessi, competenze, (?:credit|debet|spaar)rente, rentebijschrijving, juros, rendimentos?',
  '利息|利子|リソク',
)
/** Interest in Dutch, but a pension in German and French. */
const RENTE = anyOf('rente')
const NOT_INTEREST = anyOf(
  'transfer\\w*, tfr, xfer, tax, tds, withh\\w*, wht, interest (?:free|checking|savings|rate|only), high interest, \\w*steuer, \\w*zuschlag, uberweisung, virement, prelevements?, retencion, ritenut\\w, impost\\w, overboeking, \\w*belasting, irrf',
  '税',
)
/** These say that it is interest, whatever account is named after them. */
const PLAINLY_INTEREST =
  /^(?:interest|credit interest|gross interest)(?: (?:paid|payment|earned|credit|charge\w*)\b|$)/

export function isInterestCell(folded: string, { isDutch }: { isDutch: boolean }): boolean {
  if (
    PLAINLY_INTEREST.test(folded) &&
    !/ (?:tax|tds|withh\w*)\b(?<!after tax|net of tax)/.test(folded)
  )
    return true
  return (INTEREST.test(folded) || (isDutch && RENTE.test(folded))) && !NOT_INTEREST.test(folded)
}

/** Interest only where money comes in, and nothing else in the statement is called so. */
export const MAYBE_INTEREST = /^(?:int$|dividends?\b|(?:konto|rechnungs)?abschluss\b)/

export const TRADE = anyOf('buy, bought, sell, sold, reinvest\\w*')
export const FUNDING = anyOf('deposit, withdrawal, funds received, contribution, transfer')

export const GERMAN_OR_FRENCH = /buchung|verwendungszweck|betrag|libell|montant|debit euros/
