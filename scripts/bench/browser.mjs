import { chromium } from '@playwright/test'
import lighthouse from 'lighthouse'
import { ensureChromium } from '../setup/programs.mjs'
import { median, report } from './report.mjs'
import { weigh } from './weight.mjs'

/** @typedef {import('./bench.mjs').Run} Run */

export const PHONE = { viewport: { width: 412, height: 823 }, isMobile: true, hasTouch: true }
const DEBUGGING_PORT = 3193

/**
 * @template Result
 * @param {(browser: import('@playwright/test').Browser) => Promise<Result>} use
 */
export async function withBrowser(use) {
  const browser = await chromium.launch({
    executablePath: await ensureChromium(),
    args: ['--disable-quic', `--remote-debugging-port=${DEBUGGING_PORT}`],
  })
  try {
    return await use(browser)
  } finally {
    await browser.close()
  }
}

/** @param {Run} run */
export async function weight({ site, empty, topics }) {
  const urls = [
    empty.origin,
    site.origin,
    `${site.origin}/check`,
    ...topics.map((topic) => `${site.origin}/${topic}`),
  ]
  const [baseline, home, check, ...pages] = await withBrowser(async (browser) => {
    const weights = []
    for (const url of urls) weights.push(await weigh({ page: await browser.newPage(PHONE), url }))
    return weights
  })
  pages.sort((left, right) => left.total - right.total)
  const shown = {
    'Empty page': baseline,
    Home: home,
    'Statement check': check,
    'Lightest topic': pages[0],
    'Heaviest topic': pages.at(-1),
  }
  const rows = Object.entries(shown).map(([name, page]) => [
    name,
    ...[page?.total, page?.script, page?.html, page?.fonts].map((bytes = NaN) =>
      (bytes / 1000).toFixed(1),
    ),
  ])
  report({ title: 'Weight', headings: ['Page', 'All, kB', 'Script', 'HTML', 'Fonts'], rows })
}

/** @param {Run} run */
export async function scores({ site, empty }) {
  const categories = ['performance', 'accessibility', 'best-practices', 'seo']
  const pages = ['/', '/compound-interest', '/mortgage'].map((path) => [path, site.origin + path])
  const audits = ['cumulative-layout-shift', 'largest-contentful-paint', 'total-blocking-time']
  const measured = [['Empty page', empty.origin], ...pages].map(([name = '', url]) => ({
    name,
    url,
    runs: /** @type {number[][]} */ ([]),
  }))
  // Round by round, so that a slow spell on the machine falls on every page alike.
  for (let round = 0; round < 5; round += 1) {
    for (const { url, runs } of measured) {
      const result = await withBrowser(() =>
        lighthouse(url, { port: DEBUGGING_PORT, onlyCategories: categories }),
      )
      runs.push([
        ...categories.map((category) => 100 * (result?.lhr.categories[category]?.score ?? NaN)),
        ...audits.map((audit) => result?.lhr.audits[audit]?.numericValue ?? NaN),
      ])
    }
  }
  const rows = measured.map(({ name, runs }) => [
    name,
    ...[0, 0, 0, 0, 3, 0, 0].map((places, column) =>
      median(runs.map((figures) => figures[column] ?? NaN)).toFixed(places),
    ),
  ])
  report({
    title: 'Lighthouse',
    headings: [
      'Page',
      'Performance',
      'Accessibility',
      'Best practices',
      'SEO',
      'Layout shift',
      'LCP, ms',
      'Blocking, ms',
    ],
    rows,
  })
}
