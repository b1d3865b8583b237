/** A button beside a message. It sets its own field, unless it names another parameter. */
export interface Offer {
  label: string
  value: string
  parameter?: string
  /** It sets the unit beside its field instead. */
  isUnit?: boolean
}

/** What came of reading a piece of text: its value, or a message that says how to put it right. */
export type Reading<Value> =
  | { ok: true; value: Value; hint?: string; offers?: Offer[]; isQuestion?: boolean }
  | { ok: false; message: string; offers?: Offer[]; alsoAtFault?: 'dateOrder' }

export const accept = <Value>(value: Value): Reading<Value> => ({ ok: true, value })
export const reject = (message: string): Reading<never> => ({ ok: false, message })

/** An unlikely value stands, with a question and the button that mends it. */
export function question<Value>(value: Value, hint: string, mend: Offer): Reading<Value> {
  return { ok: true, value, hint, offers: [mend], isQuestion: true }
}

/** Dates that can be read two ways, with a button for each. */
export function askDateOrder(message: string): Reading<never> {
  const offers = [
    { label: 'Month first', parameter: 'dateOrder', value: 'mdy' },
    { label: 'Day first', parameter: 'dateOrder', value: 'dmy' },
  ]
  return { ok: false, message, offers, alsoAtFault: 'dateOrder' }
}
