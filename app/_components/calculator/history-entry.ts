import type { Query } from '@/lib/input/query'

const RETRY_MILLISECONDS = 500

let retry: ReturnType<typeof setTimeout> | undefined

/**
 * Keeps this page's entry in the tab's history in step with the form, with no request and no new
 * entry. What does not belong in the address is `kept` beside it, where only this tab can read it.
 */
export function keepInHistory(search: string, kept?: Query): void {
  clearTimeout(retry)
  if (location.search === search && !kept && !keptInHistory()) return
  try {
    history.replaceState({ ...history.state, kept }, '', location.pathname + search)
  } catch {
    // Browsers limit how often the address may change. Safari throws; others just ignore it.
  }
  if (location.search !== search)
    retry = setTimeout(keepInHistory, RETRY_MILLISECONDS, search, kept)
}

/** What was typed here before the visitor left and came back, or reloaded. */
export function keptInHistory(): Query | undefined {
  return (history.state as { kept?: Query } | null)?.kept
}
