import type { ReactNode } from 'react'
import { absoluteUrl } from '../../_site/site'
import { StructuredData, type Thing } from './structured-data'

export interface Crumb {
  name: string
  /** What the page shows, if not `name`. */
  shown?: ReactNode
  path: string
}

interface PageHeaderProps {
  /** From the page below the home page down to this one. */
  trail: Crumb[]
  heading: ReactNode
  lead: ReactNode
  /** Structured data about the page, beside its breadcrumbs. */
  things?: Thing[]
}

export function PageHeader({ trail, heading, lead, things = [] }: PageHeaderProps): ReactNode {
  const crumbs: Crumb[] = [{ name: 'Home', path: '/' }, ...trail]
  const itemListElement = crumbs.map(({ name, path }, index) => ({
    '@type': 'ListItem',
    position: index + 1,
    name,
    item: absoluteUrl(path),
  }))
  return (
    <header className="page-header">
      <nav aria-label="Breadcrumb">
        <ol>
          {crumbs.map(({ name, shown = name, path }, index) =>
            index < trail.length ? (
              <li key={path}>
                <a href={path}>{shown}</a>
              </li>
            ) : (
              <li key={path} aria-current="page">
                {shown}
              </li>
            ),
          )}
        </ol>
      </nav>
      <h1>{heading}</h1>
      <p className="lead">{lead}</p>
      <StructuredData things={[{ '@type': 'BreadcrumbList', itemListElement }, ...things]} />
    </header>
  )
}
