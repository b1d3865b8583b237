import { countrySearch } from '@/lib/format/country-parameter'
import type { Query } from '@/lib/input/query'
import { STATEMENT_PARAMETERS } from '@/lib/statements/privacy'
import type { Presentation } from './present'
import type { Setting } from './setting'

const RETRY_MILLISECONDS = 500

let retry: ReturnType<typeof setTimeout> | undefined

export interface HistoryEntry {
  /** Keeps the entry in step with the form, with no request and no new entry. */
  record(latest: Presentation): void
  isOutOfAddress(latest: Presentation): boolean
  /** The form holds a file, whatever is in it, or no longer does. */
  keepBack(isKeptBack: boolean): void
}

/** This page's entry in the tab's history. What does not belong in its address is kept beside it, where only this tab can read it. */
export function historyEntry({
  setting,
  served,
}: {
  setting: Setting
  served: Query
}): HistoryEntry {
  let isKeptBack = false
  const statementOf = (query: Query): string =>
    STATEMENT_PARAMETERS.map((name) => query[name]).join()

  // A statement reaches the address only if it came in it.
  const isOutOfAddress = ({ search, privately, query }: Presentation): boolean =>
    Boolean(setting.only) ||
    isKeptBack ||
    search === undefined ||
    (Boolean(privately) && statementOf(query) !== statementOf(served))

  return {
    isOutOfAddress,
    keepBack: (value) => void (isKeptBack = value),
    record: (latest) => {
      if (setting.only && !setting.isMain) return
      const { search = '', form, query } = latest
      if (!isOutOfAddress(latest)) return replaceEntry(search)
      // A bare address would be sent on to the visitor's country, and lose what is kept with it.
      replaceEntry(countrySearch(form.country), query)
    },
  }
}

function replaceEntry(search: string, kept?: Query): void {
  clearTimeout(retry)
  const isSame = location.search === search
  if (isSame && !kept && !keptInHistory()) return
  try {
    history.replaceState(
      { ...history.state, kept },
      '',
      isSame ? location.href : location.pathname + search,
    )
  } catch {
    // Browsers limit how often the address may change. Safari throws; others just ignore it.
  }
  if (location.search !== search) retry = setTimeout(replaceEntry, RETRY_MILLISECONDS, search, kept)
}

/** What was typed here before the visitor left and came back, or reloaded. */
export function keptInHistory(): Query | undefined {
  return (history.state as { kept?: Query } | null)?.kept
}
