/**
 * What banks call things in one language. Each is a list of patterns with commas between them, for
 * text that `fold` has been through. Words only choose between readings that the figures allow.
 */
export interface Words {
  // In headings.
  date?: string
  valueDate?: string
  bookingDate?: string
  amount?: string
  debit?: string
  credit?: string
  fee?: string
  balance?: string
  notMoney?: string
  status?: string
  account?: string
  /** The whole of a heading over the visitor's own account, and not the other party's. */
  ownAccount?: string
  card?: string
  loan?: string

  // The whole of a cell.
  out?: string
  in?: string
  booked?: string

  // In a status, or a line that sums up.
  uncounted?: string
  opening?: string
  closing?: string
  total?: string
  /** What else may stand in such a line. Any other word makes it a payee's name. */
  besideSummary?: string

  // In a description.
  interest?: string
  /** Interest only where money comes in, and nothing else is called so. */
  maybeInterest?: string
  /** What else may stand in the bank's own name for interest, or for tax on it. */
  besideInterest?: string
  notInterest?: string
  tax?: string
  /** Interest that a borrower pays. */
  charged?: string
  /** How an issuer names a payment to its card. */
  cardPayment?: string
}
