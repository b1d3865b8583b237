import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import type { MDXComponents } from 'mdx/types'
import type { ReactElement } from 'react'
import { once } from '@/lib/calculator/once'
import type { PageWords } from '@/lib/format/countries/country'
import { GUIDE_COMPONENTS } from '../_components/guide/components'
import { outlineOf, type Section } from './outline'
import type { Theme } from './themes'

/** What each MDX file exports as `meta`. */
export interface GuideMeta extends PageWords {
  /** For the browser's tab and search results. */
  title: string
  description: string
  theme: Theme
  /** Its place within the theme. */
  order: number
  related: string[]
}

export interface Guide extends GuideMeta {
  slug: string
  content: ReactElement
  sections: Section[]
}

interface GuideModule {
  meta: GuideMeta
  default(props: { components: MDXComponents }): ReactElement
}

export function guideSlugs(): string[] {
  return readdirSync(join(process.cwd(), 'content', 'guides'))
    .filter((file) => file.endsWith('.mdx'))
    .map((file) => file.replace('.mdx', ''))
}

const loaded = new WeakMap<GuideModule, Guide>()

/** A guide that is broken throws, and so fails the build; it is never passed off as a 404. */
export async function loadGuide(slug: string): Promise<Guide> {
  const file = (await import(`../../content/guides/${slug}.mdx`)) as GuideModule
  if (!loaded.has(file)) {
    const content = file.default({ components: GUIDE_COMPONENTS })
    const sections = once(() => outlineOf(content))
    loaded.set(file, {
      ...file.meta,
      slug,
      content,
      // This works out every figure in the guide, which a link to it has no need of.
      get sections() {
        return sections()
      },
    })
  }
  return loaded.get(file)!
}

export async function loadGuides(): Promise<Guide[]> {
  const guides = await Promise.all(guideSlugs().map(loadGuide))
  return guides.sort((left, right) => left.order - right.order)
}
