import { rename, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { CATALOG, type SeriesName } from '../catalog'
import { readAsOfDates, readSeriesFile } from '../files'
import { annualLevels, knownUntil, yearsOf } from '../look-up'
import { type DatedSeries, writeSeries } from '../series'
import { bankOfEngland } from './bank-of-england'
import { depositInsurance } from './deposit-insurance'
import { europeanCentralBank } from './european-central-bank'
import { federalReserve } from './federal-reserve'
import { laborStatistics } from './labor-statistics'
import { merge } from './merge'
import {
  australianStatistics,
  eurostat,
  nationalStatistics,
  statisticsCanada,
} from './price-indexes'
import { createDownload, type Patience, USUAL_PATIENCE } from './request'
import type { Source } from './source'
import { treasuryIBonds } from './treasury'

/** A publisher with no feed is updated by hand, from its page in the catalog. */
const SOURCES: Record<SeriesName, Source | 'by hand'> = {
  'us-savings': depositInsurance(/^Savings$/),
  'us-cd-12m': depositInsurance(/^12 month CD(?: <100M)?$/),
  'us-car-loan-60m': federalReserve({ release: 'g19', seriesName: 'RIFLPBCIANM60_N.M' }),
  'us-personal-loan-24m': federalReserve({ release: 'g19', seriesName: 'RIFLPBCIPLM24_N.M' }),
  'us-student-loan': 'by hand',
  'us-irs-underpayment': 'by hand',
  'us-i-bond': treasuryIBonds,
  'uk-cpi': nationalStatistics('D7BT'),
  'uk-rpi': nationalStatistics('CHAW'),
  'euro-hicp': eurostat,
  'canada-cpi': statisticsCanada,
  'australia-cpi': australianStatistics,
  'us-cpi-u': laborStatistics('CUUR0000SA0'),
  'us-fed-funds': federalReserve({ release: 'h15', seriesName: 'RIFSPFF_N.M' }),
  'us-treasury-10y': federalReserve({ release: 'h15', seriesName: 'RIFLGFCY10_N.M' }),
  'us-treasury-3m': federalReserve({ release: 'h15', seriesName: 'RIFSGFSM03_N.M' }),
  'us-prime': federalReserve({ release: 'h15', seriesName: 'RIFSPBLP_N.B' }),
  'us-credit-card': federalReserve({ release: 'g19', seriesName: 'RIFSPBCICC_N.M' }),
  'uk-bank-rate': bankOfEngland('IUDBEDR'),
  'ecb-deposit': europeanCentralBank(['DFR']),
  'ecb-main-refinancing': europeanCentralBank(['MRR_FR', 'MRR_MBR']),
}

export interface Refresh {
  names: SeriesName[]
  folder: string
  today: string
  /** One origin that stands in for every publisher. */
  mirror?: string
  allowRevisions?: boolean
  patience?: Patience
  report(line: string): void
}

/** Updates each series that it can, and returns the names of those that it could not. */
export async function refreshRates({
  names,
  folder,
  today,
  mirror,
  allowRevisions,
  patience = USUAL_PATIENCE,
  report,
}: Refresh): Promise<SeriesName[]> {
  const download = createDownload(patience)
  const failed: SeriesName[] = []
  for (const [index, name] of names.entries()) {
    const progress = `[${index + 1}/${names.length}] ${name}:`
    try {
      const kept = readSeriesFile({ name, folder })
      const source = SOURCES[name]
      if (source === 'by hand') {
        const [until, { url }] = [knownUntil(kept), CATALOG[name].source]
        if (until < today)
          throw new Error(
            `it has no feed, and has been overdue since ${until}: update it by hand from ${url}`,
          )
        report(`${progress} no feed; good until ${until}, then update it by hand from ${url}`)
        continue
      }
      const published = await source.read({ download, origin: mirror ?? source.origin, today })
      const merged = merge({ kept, published, today, allowRevisions })
      await replaceFile({ path: join(folder, `${name}.csv`), text: writeSeries(merged) })
      await replaceFile({
        path: join(folder, 'as-of.json'),
        text: `${JSON.stringify({ ...readAsOfDates(folder), [name]: merged.asOf }, null, 2)}\n`,
      })
      report(
        `${progress} ${merged.observations.length - kept.observations.length} new, as of ${merged.asOf}`,
      )
      for (const note of missingAverages(merged)) report(`${progress} ${note}`)
    } catch (error) {
      failed.push(name)
      report(
        `${progress} kept the old file, because ${(error as Error).message.replace(`${name}: `, '')}`,
      )
    }
  }
  return failed
}

/** A note for each finished year with no average, if the publisher gives them at all. */
function missingAverages(series: DatedSeries): string[] {
  if (series.annual.length === 0) return []
  const levels = annualLevels(series)
  return yearsOf(series)
    .filter((year) => series.observations.some(({ period }) => period.startsWith(String(year))))
    .filter((year) => `${year}-12` <= series.asOf)
    .flatMap((year) => {
      const level = levels.find(({ period }) => period === String(year))
      if (!level) return `${year} has no published average, and too few months for ours`
      return level.isOurs ? `${year} has no published average, so ours stands in for it` : []
    })
}

/** A rename within one folder is atomic, so a reader sees the old file or the new one, never half. */
async function replaceFile({ path, text }: { path: string; text: string }): Promise<void> {
  await writeFile(`${path}.part`, text, { flush: true })
  await rename(`${path}.part`, path)
}
