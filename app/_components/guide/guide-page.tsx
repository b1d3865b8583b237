import type { ReactNode } from 'react'
import type { CountryCode } from '@/lib/format/countries'
import { type Guide, loadGuide } from '../../_guides/guides'
import { guideThings } from '../../_guides/structured-data'
import { THEMES } from '../../_guides/themes'
import { CountryFrame } from '../frame/country-frame'
import { GuideList } from '../frame/guide-list'
import { pageText } from '../frame/local-text'
import { PageHeader } from '../frame/page-header'
import { GuideText } from './guide-text'

/** A guide, under its calculator or other tool, if it has one. */
export async function GuidePage({
  guide,
  country = 'US',
  tool,
}: {
  guide: Guide
  country?: CountryCode
  tool?: ReactNode
}): Promise<ReactNode> {
  const { slug, name, theme, sections } = guide
  const related = await Promise.all(guide.related.map(loadGuide))
  const trail = [
    { name: THEMES[theme], path: `/topics#${theme}` },
    { name, shown: pageText(guide, 'name', country), path: `/${slug}` },
  ]
  return (
    <CountryFrame country={country}>
      <PageHeader
        trail={trail}
        heading={pageText(guide, 'heading', country)}
        lead={pageText(guide, 'lead', country)}
        things={guideThings({ guide, hasCalculator: Boolean(tool) })}
      />
      {tool}
      <div className="guide">
        <nav className="contents" aria-labelledby="contents">
          <h2 id="contents">In this guide</h2>
          <ol>
            {sections
              .filter(({ level }) => level === 2)
              .map(({ id, heading: text }) => (
                <li key={id}>
                  <a href={`#${id}`}>{text}</a>
                </li>
              ))}
          </ol>
        </nav>
        <article className="prose">
          <GuideText guide={guide} />
        </article>
        <nav className="related" data-late aria-labelledby="related-topics">
          <h2 id="related-topics">Related topics</h2>
          <GuideList guides={related} by="question" country={country} />
        </nav>
      </div>
    </CountryFrame>
  )
}
