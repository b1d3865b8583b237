import { readJson } from './json-reply'
import type { Source } from './source'

interface Page {
  data: Record<
    'issue_year_month' | 'earning_period_start' | 'fixed_rate' | 'semi_annual_inflation_rate',
    string
  >[]
}

/** The largest page allowed. A period takes over 300 rows, so a small page would skip some for a file that is years behind. */
const ROWS = 10_000

/** Each period has a row for bonds of every issue month. The announcement is the row of a bond issued as it begins, in May or November. */
export const treasuryIBonds: Source = {
  origin: 'https://api.fiscaldata.treasury.gov',
  read: async ({ download, origin, today }) => {
    const { data } = readJson<Page>(
      await download({
        url: `${origin}/services/api/fiscal_service/v1/accounting/od/i_bonds_interest_rates?sort=-earning_period_start&page[size]=${ROWS}`,
      }),
    )
    const observations = data
      .filter(
        ({ issue_year_month: issued, earning_period_start: start }) =>
          start.startsWith(issued.slice(0, 7)) && /-(05|11)-/.test(start) && start <= today,
      )
      .map((row) => ({
        period: row.earning_period_start,
        value: row.fixed_rate,
        others: [Number(row.semi_annual_inflation_rate).toFixed(2)],
      }))
      .sort((left, right) => left.period.localeCompare(right.period))
    return { observations, since: observations[0]?.period }
  },
}
