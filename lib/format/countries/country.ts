import type { Locale } from '../locales'

/** What a page calls itself. */
export interface PageWords {
  /** Short, for links and breadcrumbs. */
  name: string
  heading: string
  /** The one sentence under the heading. */
  lead: string
  /** What a visitor who needs this page is asking. */
  question: string
}

/** A figure to offer someone who has none of their own. */
export interface Typical {
  value: string
  /** Who published the figure that it rounds, and when. */
  source: string
}

export interface Custom {
  /** A choice, and its usual value. */
  parameter: string
  value: string
  message: string
  /** For its button. */
  label: string
}

/** All that differs for a visitor in one country. None of it changes what a link's inputs mean. */
export interface Country {
  name: string
  locale: Locale
  currency: string
  /** Words as they are said here, wherever they stand in a label or a sentence. */
  words?: Record<string, string>
  /** Whole labels, where changing a word would not do. */
  labels?: Record<string, string>
  /** By topic. */
  pages?: Record<string, Partial<PageWords>>
  /** No exchange rate: only enough that examples and sliders are of an everyday size. */
  scale?: number
  /** By topic: what differs in its example, as an `en-US` link. They are made up, and are no one's offer. */
  examples?: Record<string, string>
  /** By topic: the folded fields that most people here need, and so are in sight. */
  inSight?: Record<string, string[]>
  /** By topic: a rule that is usual here, and is offered to anyone whose form has another. */
  customs?: Record<string, Custom>
  /** Rates that would be a slip of the finger elsewhere are ordinary here. */
  hasHighRates?: boolean
  /** How an APR is worked out, if not the US way. */
  aprMethod?: 'eu'
  /** Where a mortgage's payment usually includes these. The rates are percent a year. */
  homeCosts?: Record<'taxRate' | 'insurance' | 'mortgageInsuranceRate', Typical>
}
