import type { ReactNode } from 'react'
import type { CountryCode } from '@/lib/format/countries'
import { CountryLink } from './shown-country'

interface SiteFrameProps {
  country?: CountryCode
  /** The country's word for it. The error page draws this frame in the browser, so it cannot look that up. */
  cent?: ReactNode
  children: ReactNode
}

/**
 * Links are plain anchors throughout the site. Pages are light, the router's prefetching would
 * cost more than it saves, and the browser's own Back then restores a form exactly.
 */
export function SiteFrame({ country = 'US', cent = 'cent', children }: SiteFrameProps): ReactNode {
  return (
    <>
      <a className="skip" href="#main">
        Skip to the content
      </a>
      <header className="masthead">
        <CountryLink className="wordmark" served={country} path="/">
          Plain Interest
        </CountryLink>
        <nav aria-label="Site">
          <a href="/check">
            Check<span className="if-roomy"> a statement</span>
          </a>
          <CountryLink served={country} path="/topics">
            Topics
          </CountryLink>
          <a className="unless-narrow" href="/rates">
            Rates
          </a>
          <a href="/search">Search</a>
        </nav>
      </header>
      <main id="main">{children}</main>
      <footer className="colophon">
        <p>
          Right to the {cent}, with the working shown. No ads, accounts or trackers. This is
          arithmetic, not financial advice.
        </p>
        <nav aria-label="More">
          <a href="/check">Check a statement</a>
          <a href="/topics">All topics</a>
          <a href="/rates">Official rates</a>
          <a href="/why-figures-differ">Why figures differ</a>
          <a href="/glossary">Glossary</a>
          <a href="/about">About and privacy</a>
        </nav>
      </footer>
    </>
  )
}
