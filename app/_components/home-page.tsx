import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { loadGuides } from '../_guides/guides'
import { type Theme, THEMES } from '../_guides/themes'
import { evaluateRequest } from '../_site/evaluate-request'
import { absoluteUrl, pageMetadata, SITE_NAME } from '../_site/site'
import { ServedSmallCalculator } from './calculator/served-calculator'
import { GuideList } from './frame/guide-list'
import { SiteFrame } from './frame/site-frame'
import { StructuredData } from './frame/structured-data'
import { Example } from './guide/example'

const description =
  'Calculators for savings, loans, mortgages and inflation. Exact to the cent, with the working shown, and a way to find why your bank’s figure differs.'

export const HOME_METADATA: Metadata = pageMetadata({
  title: `${SITE_NAME}: interest calculators that show their working`,
  description,
  path: '/',
})

const CALCULATOR_THEMES: Theme[] = ['saving', 'borrowing', 'debts', 'retiring', 'bonds', 'rates']

export async function HomePage({ country }: { country?: string }): Promise<ReactNode> {
  const guides = await loadGuides()
  const evaluation = evaluateRequest(
    'compound-interest',
    country ? new URLSearchParams({ country }).toString() : '',
  )!
  const listOf = (theme: Theme): ReactNode => (
    <GuideList guides={guides.filter((guide) => guide.theme === theme)} by="question" />
  )
  return (
    <SiteFrame>
      <StructuredData
        things={[{ '@type': 'WebSite', name: SITE_NAME, url: absoluteUrl('/'), description }]}
      />
      <header className="opening home">
        <h1>Interest, worked out in plain sight</h1>
        <p className="lead">
          What your savings will grow to, or what a loan will cost: right to the cent, with the
          working shown.
        </p>
      </header>
      <ServedSmallCalculator
        evaluation={evaluation}
        fields={['principal', 'deposit', 'rate', 'term']}
        title="Savings calculator"
        isMain
      />
      <section className="flagship">
        <h2>Was your bank’s interest right?</h2>
        <p>
          Drop in a statement, and see the rate that your bank really paid, and whether each payment
          agrees to the cent. The file is read on your device.
        </p>
        <p className="buttons">
          <a className="button primary" href="/check">
            Check my statement
          </a>
          <a className="button" href="/check?sample=short" rel="nofollow">
            Try a sample
          </a>
        </p>
      </section>
      <div className="columns">
        {CALCULATOR_THEMES.map((theme) => (
          <section key={theme} data-late>
            <h2>{THEMES[theme]}</h2>
            {listOf(theme)}
          </section>
        ))}
      </div>
      <div className="columns two" data-late>
        <section className="prose">
          <h2>Your bank says something else?</h2>
          <p>
            Two honest figures can differ because of a convention that nobody stated. Give any
            calculator here the other figure, and it looks for the convention that produces it. Say
            that a lender quotes you $1,841.03 a month:
          </p>
          <Example of="/loan?principal=200000&rate=7.5&term=15&quoted=1841.03" />
          <p>
            For context, see <a href="/rates">official interest rates and prices</a>, or browse{' '}
            <a href="/topics">every topic</a>.
          </p>
        </section>
        <section>
          <h2>{THEMES.understanding}</h2>
          {listOf('understanding')}
        </section>
      </div>
    </SiteFrame>
  )
}
