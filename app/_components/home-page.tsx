import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { type CountryCode, countryOf } from '@/lib/format/countries'
import { loadGuide } from '../_guides/guides'
import { evaluateRequest } from '../_site/evaluate-request'
import { absoluteUrl, pageMetadata, SITE_NAME } from '../_site/site'
import { ServedSmallCalculator } from './calculator/served-small-calculator'
import { CountryFrame } from './frame/country-frame'
import { localText, pageText } from './frame/local-text'
import { CountryLink } from './frame/shown-country'
import { StructuredData } from './frame/structured-data'
import { Example } from './guide/example'

const description =
  'Calculators for savings, loans, mortgages and inflation. Exact to the cent, with the working shown, and a way to find why your bank’s figure differs.'

export const HOME_METADATA: Metadata = pageMetadata({
  title: `${SITE_NAME}: interest calculators that show their working`,
  description,
  path: '/',
})

/** What most people come for. `name` is the home page's own, where a guide's would not do. */
const FAVORITES = [
  { slug: 'mortgage', about: 'The monthly cost' },
  { slug: 'loan', about: 'Payments and interest' },
  { slug: 'compound-interest', name: 'Savings', about: 'What they’ll grow to' },
  { slug: 'credit-card', about: 'When it’s paid off' },
  { slug: 'retirement', about: 'What you’ll have' },
  { slug: 'check', about: 'Was your bank right?' },
]

const RUNNERS_UP = [
  'car-loan',
  'cd',
  'refinance',
  'loan-payoff',
  'debt-payoff',
  'savings-goal',
  'inflation',
]

export async function HomePage({ search = '' }: { search?: string }): Promise<ReactNode> {
  const evaluation = evaluateRequest('compound-interest', search)!
  const country = countryOf(evaluation.first.form.context.format) ?? 'US'
  return (
    <CountryFrame country={country}>
      <StructuredData
        things={[{ '@type': 'WebSite', name: SITE_NAME, url: absoluteUrl('/'), description }]}
      />
      <header className="opening home">
        <h1>Interest, worked out in plain sight</h1>
        <p className="lead">
          Calculators that are right to the {localText('cent', country)}, and show their working.
        </p>
      </header>
      <Favorites country={country} />
      <h2 className="home-title">What will your savings grow to?</h2>
      <ServedSmallCalculator
        evaluation={evaluation}
        fields={['principal', 'deposit', 'rate', 'term']}
        title="Savings calculator"
        isMain
      />
      <section className="flagship" data-late>
        <h2>Was your bank’s interest right?</h2>
        <p>
          Drop in a statement, and see the rate your bank really paid and whether each payment adds
          up. The file is read on your device.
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
      <section className="prose" data-late>
        <h2>Your bank says something else?</h2>
        <p>
          Two honest figures can differ because of a rule nobody mentioned. Give any calculator here
          the other figure, and it looks for the rule behind it. Say a lender quotes you $1,841.03 a
          month:
        </p>
        <Example of="/loan?principal=200000&rate=7.5&term=15&quoted=1841.03" />
      </section>
    </CountryFrame>
  )
}

async function Favorites({ country }: { country: CountryCode }): Promise<ReactNode> {
  const nameOf = async (slug: string): Promise<ReactNode> =>
    pageText(await loadGuide(slug), 'name', country)
  return (
    <nav aria-label="Calculators" className="favorites">
      <ul>
        {FAVORITES.map(async ({ slug, name, about }) => (
          <li key={slug}>
            <CountryLink served={country} path={`/${slug}`}>
              <strong>{name ?? (await nameOf(slug))}</strong> <span>{about}</span>
            </CountryLink>
          </li>
        ))}
      </ul>
      <p>
        {RUNNERS_UP.map(async (slug) => (
          <CountryLink key={slug} served={country} path={`/${slug}`}>
            {await nameOf(slug)}
          </CountryLink>
        ))}
        <CountryLink served={country} path="/topics">
          <b>All calculators and guides</b>
        </CountryLink>
      </p>
    </nav>
  )
}
