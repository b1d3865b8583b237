import { has, saysOnly } from './vocabulary'

/** What a row says that it is, if not an entry. The figures may yet overrule it. */
export interface Claim {
  to: 'opening' | 'closing' | 'total' | 'aside' | 'pending' | 'canceled'
  /** A shop or a fee could be called so too. */
  isAlsoName: boolean
}

const SHOP =
  /^(?:.* )?new balance(?: [^a-z]*(?: [a-z]{2})?)?$|^[bc] f$|^balance$|^(?:total|sum)\b[^a-z]*$/
const OTHER_BALANCE = /^(?:available|statement|account) balance$/
const CANCELED =
  /^(?:cancell?ed|declined)(?: (?:card|payment|transaction|purchase|order|transfer))*$/
const SUMMARIES = ['opening', 'closing', 'total'] as const

/** A dated row sums up only if its whole description is a statement's words: "Total Wine" is a shop. */
function claimOfCell(text: string): Claim | undefined {
  if (OTHER_BALANCE.test(text)) return { to: 'aside', isAlsoName: false }
  const to = SUMMARIES.find((name) => saysOnly(text, name, ['besideSummary']))
  return to && { to, isAlsoName: SHOP.test(text) }
}

/** `words` are a row's descriptive cells, folded. `caption` is what stands in place of its date, if it has none. */
export function claimOf(words: string[], caption?: string): Claim | undefined {
  const [first = ''] = words
  if (/^pending\b/.test(first)) return { to: 'pending', isAlsoName: true }
  if (CANCELED.test(first)) return { to: 'canceled', isAlsoName: false }
  const texts = caption === undefined ? words : [caption, ...words]
  const [claim] = texts.flatMap((text) => claimOfCell(text) ?? [])
  if (caption === undefined) return claim
  const to = claim?.to ?? SUMMARIES.find((name) => texts.some((text) => has(text, name)))
  return to && { to, isAlsoName: false }
}

export const isBalanceClaim = (claim?: Claim): boolean =>
  claim?.to === 'opening' || claim?.to === 'closing'
