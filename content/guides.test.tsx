import { renderToStaticMarkup } from 'react-dom/server'
import { describe, expect, test } from 'vitest'
import { guideSlugs, loadGuide } from '../app/_guides/guides'
import { questionsIn } from '../app/_guides/outline'
import { THEMES } from '../app/_guides/themes'
import RELEASED_ANCHORS from '../lib/testing/released/anchors.json'
import { TOPICS } from '../lib/topics/registry'

describe.each(guideSlugs())('guide %s.mdx', (slug) => {
  test('describes itself within the lengths that search results show', async () => {
    const guide = await loadGuide(slug)
    expect(Object.keys(THEMES)).toContain(guide.theme)
    expect(guide.title.length).toBeLessThanOrEqual(55)
    expect(guide.description.length).toBeGreaterThanOrEqual(70)
    expect(guide.description.length).toBeLessThanOrEqual(160)
    expect(guide.lead.length).toBeLessThanOrEqual(130)
    expect(guide.question).toMatch(/\?$/)
    expect(guide.related.length).toBeGreaterThanOrEqual(2)
    expect(guide.related).not.toContain(slug)
  })

  test('renders every figure and formula', async () => {
    const html = renderToStaticMarkup((await loadGuide(slug)).content)
    const prose = html.replace(/<(annotation|code)\b.*?<\/\1>/gs, '')
    expect(prose).not.toMatch(/katex-error|<merror|\$\$|\\frac|undefined|NaN|\[object/)
    expect(html).not.toMatch(/<h1/)
  })

  test('keeps its released anchors, once each, and has a picture', async () => {
    const html = renderToStaticMarkup((await loadGuide(slug)).content)
    const ids = [...html.matchAll(/ id="([^"]+)"/g)].map(([, id]) => id)
    expect(
      (RELEASED_ANCHORS[slug] ?? []).filter(
        (id) => ids.filter((other) => other === id).length !== 1,
      ),
    ).toEqual([])
    if (['about', 'glossary'].includes(slug)) return
    expect(html).toContain('data-chart')
    if (![...TOPICS, 'check'].includes(slug)) expect(html).toContain('small-calculator')
  })
})

test.each(TOPICS)('%s.mdx follows the outline of a topic', async (slug) => {
  const { sections, content } = await loadGuide(slug)
  const headings = sections.filter(({ level }) => level === 2).map(({ heading }) => heading)
  expect([headings[0], ...headings.slice(-2)]).toEqual(['The short answer', 'Questions', 'Sources'])
  expect(questionsIn(sections).length).toBeGreaterThanOrEqual(5)
  expect(renderToStaticMarkup(content).match(/class="example"/g).length).toBeGreaterThanOrEqual(2)
})
