import { checkOf } from '../../lib/testing/checks'
import { drawBank, PRACTICES, type Size, withSlip } from '../../lib/testing/draw-bank'
import { statementOf } from '../../lib/testing/made-up-bank'
import { report } from './report.mjs'

const BANKS = 100
/** Apart from the seeds of the tests. `SEED=2 npm run bench -- verdicts` draws other banks. */
const FIRST_SEED = 1_000_000 * Number(process.env.SEED ?? 1)
const VERDICTS = ['agrees', 'unsure', 'differs']

type Tally = [name: string, verdicts: string[]]

function verdictsOn(practice: string, size: Size, hasSlip = false): string[] {
  const first =
    FIRST_SEED + Object.keys(PRACTICES).indexOf(practice) * 10_000 + (size === 'large' ? BANKS : 0)
  return Array.from({ length: BANKS }, (_, index) => {
    const terms = drawBank(practice, size, first + index)
    return checkOf(statementOf(hasSlip ? withSlip(terms, first + index) : terms)).verdict.is
  })
}

function reportShares(title: string, tallies: Tally[]): void {
  const all: Tally = ['All', tallies.flatMap(([, verdicts]) => verdicts)]
  const rows = [...tallies, all].map(([name, verdicts]) => [
    name,
    verdicts.length,
    ...VERDICTS.map((is) =>
      ((100 * verdicts.filter((own) => own === is).length) / verdicts.length).toFixed(1),
    ),
  ])
  report({ title, headings: ['Practice', 'Banks', ...VERDICTS.map((is) => `${is}, %`)], rows })
}

/** The check is told nothing but the file. */
export function verdicts(): void {
  const practices = Object.keys(PRACTICES)
  for (const size of ['small', 'large'] as const)
    reportShares(
      `Correct banks, ${size} balances`,
      practices.map((name) => [name, verdictsOn(name, size)]),
    )
  const atOneRate = practices.filter((name) => !/Changes|tiers|Several/.test(name))
  reportShares(
    'One slip of 3% to 30%, at one rate',
    atOneRate.map((name) => [name, verdictsOn(name, 'large', true)]),
  )
}
