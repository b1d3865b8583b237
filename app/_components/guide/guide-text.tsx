import { Children, isValidElement, type ReactElement, type ReactNode } from 'react'
import type { Guide } from '../../_guides/guides'
import { GuideChart } from './guide-chart'
import { keptHtml } from './kept-html'
import { PassageHtml } from './passage-html'
import { TryIt } from './try-it'

/** What answers to a touch. It must stand on its own in the MDX, and not inside a list or a paragraph. */
const LIVE = new Set<unknown>([GuideChart, TryIt])

const drawn = new WeakMap<Guide, Promise<ReactNode[]>>()

/**
 * A guide is the same for every result link, and most of it is only read. So each passage of
 * plain text is rendered once, and is left out of the data that React hydrates from.
 */
export function GuideText({ guide }: { guide: Guide }): Promise<ReactNode[]> {
  if (!drawn.has(guide)) drawn.set(guide, draw(guide))
  return drawn.get(guide)!
}

async function draw({ slug, content }: Guide): Promise<ReactNode[]> {
  // Next refuses a static import of this in a server component.
  const { renderToStaticMarkup } = await import('react-dom/server')
  return partsOf(content).map((part, index) => {
    if (!Array.isArray(part)) return part
    const id = `${slug}-passage-${index}`
    const html = renderToStaticMarkup(part)
    keptHtml().set(id, html)
    // An edit reaches an open page only through its data.
    const fresh = process.env.NODE_ENV === 'development' ? html : undefined
    return <PassageHtml key={id} id={id} fresh={fresh} />
  })
}

/** Each live element by itself, and each run of the others within a section as a list. */
function partsOf(content: ReactElement): (ReactElement | ReactElement[])[] {
  const parts: (ReactElement | ReactElement[])[] = []
  const { children } = content.props as { children: ReactNode }
  const elements = Children.toArray(children).filter(isValidElement)
  // A span holds the former anchor of the heading after it, and so stays with that heading.
  const opensSection = (index: number): boolean =>
    elements[index]!.type === 'span'
      ? elements[index + 1]?.type === 'h2'
      : elements[index]!.type === 'h2' && elements[index - 1]?.type !== 'span'
  for (const [index, element] of elements.entries()) {
    const last = parts.at(-1)
    if (LIVE.has(element.type)) parts.push(element)
    else if (Array.isArray(last) && !opensSection(index)) last.push(element)
    else parts.push([element])
  }
  return parts
}
