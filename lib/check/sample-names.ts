/** Apart from their text, so that the page can offer them without carrying them. */
export const SAMPLE_NAMES = {
  savings: 'Savings',
  short: 'Savings with a mistake',
  loan: 'Loan',
  card: 'Credit card',
}

export type SampleName = keyof typeof SAMPLE_NAMES
