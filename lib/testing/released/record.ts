// Records a release's promises: `npx jiti lib/testing/released/record.ts NAME URL`, in a checkout of
// that release, with its site running at URL. A record is written once and never regenerated.
import { writeFileSync } from 'node:fs'
import * as fc from 'fast-check'
import { CALCULATORS } from '../../topics/all'
import { everydaySearches } from '../links'
import { asCsv, madeUpAccount } from '../made-up-account'
import { interestExports, promisesFor } from './promises'

const [name, site] = process.argv.slice(2)
const get = (path) => fetch(site + path)
const LINKS_FOR_EACH_MODE = 6
const MODES = ['solve', 'basis', 'given', 'span']
const ENDINGS = ['', '', '&open=1', '&currency=GBP&locale=en-GB', '&b.rate=4.25', '&locale=de-DE']

const answers = []
for (const calculator of CALCULATORS) {
  const path = `/${calculator.topic}`
  const counts = new Map()
  answers.push(await promisesFor(`${path}?currency=JPY`, get))
  const searches = await fc.sample(everydaySearches(calculator), { seed: 1, numRuns: 600 })
  for (const [index, search] of searches.entries()) {
    const parameters = new URLSearchParams(search)
    const mode = MODES.map((key) => parameters.get(key) ?? calculator.fields[key]?.neutral).join()
    const uses = [mode, ...[...parameters].filter(([key]) => calculator.fields[key].options)]
    // A link is kept while its mode is short of links, or if it is the first to make some choice.
    const isWanted =
      (counts.get(mode) ?? 0) < LINKS_FOR_EACH_MODE || uses.some((use) => !counts.has(String(use)))
    const answer =
      isWanted && (await promisesFor(`${path}?${search}${ENDINGS[index % ENDINGS.length]}`, get))
    if (!answer) continue
    answers.push(answer)
    for (const use of uses) counts.set(String(use), (counts.get(String(use)) ?? 0) + 1)
  }
}

// Random entries never make a statement that a rate fits, so these do.
for (let seed = 1; seed <= 12; seed += 1) {
  const account = madeUpAccount({
    seed,
    months: 1 + (seed % 6) * 2,
    movements: 5,
    yearDays: seed % 4 ? 365 : 360,
    rates: { '2021-01-01': 185 + 20 * seed, ...(seed % 3 === 0 && { '2021-04-14': 300 }) },
    slips: seed % 5 ? {} : { '2021-05-31': -735 },
  })
  const search = new URLSearchParams({ entries: asCsv(account) })
  answers.push(await promisesFor(`/daily-interest?${search}`, get))
}

const write = (file, lines) =>
  writeFileSync(new URL(`${name}-${file}`, import.meta.url), `${lines.join('\n')}\n`)
write(
  'answers.jsonl',
  answers.map((answer) => JSON.stringify(answer)),
)
write('exports.txt', await interestExports())
