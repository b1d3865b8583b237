import type { ReactNode } from 'react'
import { COUNTRIES, type CountryCode } from '@/lib/format/countries'
import { countrySearch } from '@/lib/format/country-parameter'
import { TOPICS } from '@/lib/topics/registry'
import type { Guide } from '../../_guides/guides'

interface GuideListProps {
  guides: Guide[]
  by: 'question' | 'name'
  country: CountryCode
}

/** Guides as links, each led by the question that it answers or by its name, with the other below. */
export function GuideList({ guides, by, country }: GuideListProps): ReactNode {
  return (
    <ul className="link-list">
      {guides.map((guide) => {
        const { name, question } = { ...guide, ...COUNTRIES[country].pages?.[guide.slug] }
        return (
          <li key={guide.slug}>
            <a href={`/${guide.slug}${isTopic(guide.slug) ? countrySearch(country) : ''}`}>
              <strong>{by === 'name' ? name : question}</strong>{' '}
              <span>{by === 'name' ? question : name}</span>
            </a>
          </li>
        )
      })}
    </ul>
  )
}

const isTopic = (slug: string): boolean => (TOPICS as string[]).includes(slug)
