import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import type { CountryCode } from '@/lib/format/countries'
import { inSentence } from '@/lib/format/words'
import { CATALOG, SERIES_GROUPS } from '@/lib/rates/catalog'
import { CountryFrame } from './frame/country-frame'
import { GuideList } from './frame/guide-list'
import { PageHeader } from './frame/page-header'
import { SearchForm } from './frame/search-form'
import { loadGuides } from '../_guides/guides'
import { THEMES } from '../_guides/themes'
import { pageMetadata } from '../_site/site'

export const TOPICS_METADATA: Metadata = pageMetadata({
  title: 'All calculators, guides and rate histories',
  description:
    'Every page on Plain Interest, by theme: saving, borrowing, rates and returns, how interest works, and official rate histories.',
  path: '/topics',
})

export async function TopicsPage({
  country = 'US',
}: {
  country?: CountryCode
}): Promise<ReactNode> {
  const guides = await loadGuides()
  return (
    <CountryFrame country={country}>
      <PageHeader
        trail={[{ name: 'Topics', path: '/topics' }]}
        heading="All topics"
        lead="Every calculator, guide and rate history, by theme."
      />
      <SearchForm />
      <nav aria-label="Themes" className="buttons">
        {Object.entries(THEMES).map(([theme, title]) => (
          <a key={theme} className="button" href={`#${theme}`}>
            {title}
          </a>
        ))}
      </nav>
      <div className="columns">
        {Object.entries(THEMES).map(([theme, title]) => (
          <section key={theme} id={theme}>
            <h2>{title}</h2>
            <GuideList
              guides={guides.filter((guide) => guide.theme === theme)}
              by="name"
              country={country}
            />
          </section>
        ))}
        {Object.entries(SERIES_GROUPS).map(([title, names]) => (
          <section key={title}>
            <h2>History: {inSentence(title)}</h2>
            <ul className="link-list">
              {names.map((name) => (
                <li key={name}>
                  <a href={`/rates/${name}`}>
                    <strong>{CATALOG[name].title}</strong> <span>{CATALOG[name].measure}</span>
                  </a>
                </li>
              ))}
            </ul>
          </section>
        ))}
      </div>
    </CountryFrame>
  )
}
