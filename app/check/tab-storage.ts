// Session storage belongs to one tab, and goes when that is closed. It can be switched off, or full.
import type { Kept } from './run-check'

const KEY = 'statement'

export function forgetKept(): void {
  try {
    sessionStorage.removeItem(KEY)
  } catch {
    // Nothing was kept, then.
  }
}

/** False if it could not be kept. */
export function keep({ sources, query }: Kept): boolean {
  try {
    sessionStorage.setItem(KEY, JSON.stringify({ sources, query }))
    return true
  } catch {
    forgetKept()
    return false
  }
}

export function recallKept(): Kept | undefined {
  try {
    return (JSON.parse(sessionStorage.getItem(KEY) ?? 'null') as Kept | null) ?? undefined
  } catch {
    return undefined
  }
}
