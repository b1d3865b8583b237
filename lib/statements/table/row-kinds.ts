import type { Format } from '../../format/format'
import type { Preview } from '../../input/field'
import type { Layout } from './layout'
import type { TableRow } from './read-rows'
import { fold, GERMAN_OR_FRENCH, isInterestCell, MAYBE_INTEREST } from './vocabulary'

const MOST_KINDS = 40

export function sortKinds(
  { columns }: Layout,
  rows: TableRow[],
  { format, relabeled }: { format: Format; relabeled: readonly string[] },
): { kinds: Preview['kinds']; isInterest(row: TableRow): boolean } {
  const headings = fold(columns.map(({ heading }) => heading).join(' '))
  const isDutch =
    /omschrijving|bedrag/.test(headings) ||
    !(GERMAN_OR_FRENCH.test(headings) || /^(?:de|fr)/.test(format.locale))
  const byKey = new Map<string, Preview['kinds'][number]>()
  const kindOfRow = new Map<TableRow, Preview['kinds'][number]>()
  for (const row of rows.filter(({ amount }) => !amount.isZero())) {
    const key = kindKey(row.words)
    const kind = byKey.get(key) ?? {
      label: row.label.slice(0, 70),
      count: 0,
      isInterest: row.words.some((text) => isInterestCell(text, { isDutch })),
    }
    kind.count += 1
    byKey.set(key, kind)
    kindOfRow.set(row, kind)
  }
  if (![...byKey.values()].some(({ isInterest }) => isInterest))
    for (const [row, kind] of kindOfRow)
      kind.isInterest = row.amount.gt(0) && row.words.some((text) => MAYBE_INTEREST.test(text))
  const kinds = [...byKey.values()]
    .sort(
      (left, right) =>
        Number(right.isInterest) - Number(left.isInterest) || right.count - left.count,
    )
    .slice(0, MOST_KINDS)
  kinds.forEach(
    (kind, index) => (kind.isInterest = kind.isInterest !== relabeled.includes(String(index))),
  )
  return { kinds, isInterest: (row) => kindOfRow.get(row)?.isInterest ?? false }
}

/** Rows whose descriptions differ only in their numbers are of one kind. */
export function kindKey(words: string[]): string {
  const text = words.join(' ')
  return (/\d/.test(text) ? text.replace(/(?<!\S)\S*\d\S*/g, '') : text)
    .replace(/ {2,}/g, ' ')
    .trim()
}
