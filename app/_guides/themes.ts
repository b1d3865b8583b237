/** How the index and the breadcrumbs group the guides. */
export const THEMES = {
  saving: 'Saving',
  borrowing: 'Borrowing',
  debts: 'Paying off debt',
  retiring: 'Retiring',
  bonds: 'Bonds and bills',
  rates: 'Rates and returns',
  understanding: 'Understanding interest',
  reference: 'Reference',
} as const

export type Theme = keyof typeof THEMES
