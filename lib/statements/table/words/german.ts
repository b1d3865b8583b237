import type { Words } from './words'

export const GERMAN: Words = {
  date: '\\w*datum, buchung\\w*, valuta, wert\\w*',
  valueDate: 'wertstellung\\w*, wert, valuta\\w*',
  bookingDate: 'buchung\\w*',
  amount: '\\w*betrag, umsatz',
  debit: 'soll, belastung\\w*, lastschrift, ausgang, ausgaben?',
  credit: 'haben, gutschrift\\w*, eingang, einnahmen?',
  fee: 'gebuhr\\w*',
  balance: 'saldo\\w*, kontostand',
  notMoney: 'konto, \\w*nummer, blz, \\w*kurs, ursprung\\w*, fremdwahrung\\w*, \\w*referenz',
  account: 'konto\\w*',
  ownAccount: '(?:iban )?auftragskonto, kontoname',
  card: 'kreditkarte\\w*',
  loan: 'darlehen\\w*, tilgung',

  out: 's, soll, belastung, auszahlung, ausgang',
  in: 'h, haben, gutschrift, einzahlung, eingang',
  booked: 'gebucht, umsatz (?:gebucht|vorgemerkt)',

  uncounted: 'vorgemerkt, offen, ausstehend, storniert, abgelehnt',
  opening:
    'anfangs(?:saldo|bestand), (?:alter|letzter|vorheriger) (?:kontostand|saldo), saldovortrag',
  closing: `(?:end|schluss)(?:saldo|bestand), (?:neuer|aktueller) (?:kontostand|saldo), kontostand,
    saldo (?:vom|am|zum|per), ^saldo(?: \\d.*)?$`,
  total: 'summe, gesamt\\w*, umsatze',
  besideSummary: 'vom, zum, per, der, uhr, soll, haben',

  interest: `(?:haben|soll|guthaben|kredit|spar|bonus|darlehens|verzugs|dispo)?zins(?:en|ertrag|ertrage|gutschrift|gutschr|zahlung|abschluss|buchung|belastung|abrechnung|kapitalisierung)?`,
  maybeInterest: '^(?:konto|rechnungs)?abschluss, zinsauszahlung, ^abrechnung \\d\\d',
  besideInterest: `haben, soll, gutschrift, abschluss, abrechnung, fur, vom, bis, per, auf, guthaben,
    brutto, netto, darlehen, einbehaltene, abzug, dividende, ertrag`,
  notInterest: 'uberweisung, gmbh',
  tax: `(?:kapitalertrags?|abgeltungs?|kirchen|verrechnungs|quellen)?steuern?, solidaritatszuschlag,
    soli, kest, kapst`,
  charged: '(?:soll|kredit|darlehens)zins\\w*, darlehen',
}
