import { filterQuery, type Query } from '../input/query'

const SETTINGS = ['country', 'locale', 'currency', 'dateOrder']

/** The value of `pick` that goes back to the list of accounts. */
export const PICK_AGAIN = 'again'

/** What was said of one account must not pass to another. */
export const settingsIn = (query: Query): Query =>
  filterQuery({ query, keep: (name) => SETTINGS.includes(name) })

export const afterSubmit = (query: Query): Query =>
  query.pick?.includes(PICK_AGAIN) ? settingsIn(query) : query
