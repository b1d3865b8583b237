import type { CSSProperties, ReactNode } from 'react'
import type { Comparison } from '@/lib/calculator/comparison/compare'
import type { ComparedRow } from '@/lib/calculator/comparison/rows'
import { TONES_IN_TURN } from '@/lib/chart/model'
import { Remarks, ResultValue } from './figures'

const MOST_KEY_ROWS = 3

/** The result that decides it first, then the other main ones. */
function keyRows({ rows, verdict }: Comparison): ComparedRow[] {
  const gapsOf = ({ cells }: ComparedRow): string =>
    cells.map(({ gap }) => (gap?.sign ? gap.size : '')).join('')
  const deciding = verdict.row ?? rows[0]!
  // A total repaid differs by just what the interest does, and so adds nothing.
  const isNews = (row: ComparedRow): boolean =>
    (gapsOf(row) !== '' || !row.cells[1]!.gap) && gapsOf(row) !== gapsOf(deciding)
  return [deciding, ...rows.filter((row) => !row.isMinor && isNews(row))].slice(0, MOST_KEY_ROWS)
}

export function ComparisonTable({ comparison }: { comparison: Comparison }): ReactNode {
  return (
    <OffersTable
      comparison={comparison}
      inputs={comparison.inputs}
      rows={keyRows(comparison)}
      title="The options, side by side"
    />
  )
}

/** What the table above leaves out. */
export function ComparisonRest({ comparison }: { comparison: Comparison }): ReactNode {
  const key = keyRows(comparison)
  const rows = comparison.rows.filter((row) => !key.includes(row))
  return (
    <>
      <Remarks notes={comparison.notes} />
      {rows.length > 0 && (
        <details>
          <summary>All figures</summary>
          <OffersTable
            comparison={comparison}
            inputs={[]}
            rows={rows}
            title="The options’ other figures"
          />
        </details>
      )}
    </>
  )
}

interface OffersTableProps extends Pick<Comparison, 'inputs' | 'rows'> {
  comparison: Comparison
  title: string
}

function OffersTable({
  comparison: { offers, verdict },
  inputs,
  rows,
  title,
}: OffersTableProps): ReactNode {
  const longest = Math.max(
    ...rows.flatMap(({ cells }) =>
      cells.map(({ result }) => (result?.kind === 'money' ? result.text.length : 1)),
    ),
  )
  return (
    <table
      className="comparison"
      aria-label={title}
      data-offers={offers.length}
      style={{ '--offers': offers.length, '--longest': longest } as CSSProperties}
    >
      <thead>
        <tr>
          <th scope="col">
            {/* A lone letter stays with the word before it. */}
            <small>Compared with {offers[0]!.called.replace(/ (?=\S$)/, '\u00a0')}</small>
          </th>
          {offers.map(({ letter, label }, position) => (
            <th key={letter} scope="col">
              {verdict.winners.includes(position) && <mark>{verdict.badge}</mark>}{' '}
              <i data-tone={TONES_IN_TURN[position]} />
              {label}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {inputs.map(({ label, texts }, index) => (
          <tr key={index}>
            <th scope="row">{label}</th>
            {texts.map((text, position) => (
              <td key={position}>{text}</td>
            ))}
          </tr>
        ))}
        {rows.map(({ name, label, cells }) => (
          <tr key={name}>
            <th scope="row">{label}</th>
            {cells.map(({ result, gap, isBest }, position) => (
              <td key={position} className={isBest ? 'best' : undefined}>
                <ResultValue result={result} />
                {isBest && <span className="unseen"> (best)</span>}
                {gap && gap.sign !== 0 && (
                  <small>
                    {gap.sign > 0 ? '+' : '−'}
                    {gap.size}
                  </small>
                )}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  )
}
