import type { ReactNode } from 'react'
import { COUNTRY_NAMES } from '@/lib/format/countries'
import { GuidePage } from '../_components/guide/guide-page'
import { loadGuide } from '../_guides/guides'
import type { Checked } from './run-check'
import { StatementCheck } from './statement-check'

export async function CheckPage({ served }: { served?: Checked }): Promise<ReactNode> {
  return (
    <GuidePage
      guide={await loadGuide('check')}
      tool={<StatementCheck served={served} countries={COUNTRY_NAMES} />}
    />
  )
}
