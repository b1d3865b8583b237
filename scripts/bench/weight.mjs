import { gzipSync } from 'node:zlib'

/** Gzipped bytes, for a home or topic page that nobody has touched. */
export const BUDGETS = { total: 205_000, script: 153_000 }

/**
 * Loads a page, waits for it to go quiet, and gzips what it fetched.
 *
 * @param {{ page: import('@playwright/test').Page, url: string }} visit
 */
export async function weigh({ page, url }) {
  /** @type {import('@playwright/test').Response[]} */
  const responses = []
  page.on('response', (response) => responses.push(response))
  await page.goto(url, { waitUntil: 'networkidle' })

  const sizes = await Promise.all(
    responses.map(async (response) => ({
      type: response.request().resourceType(),
      bytes: gzipSync(await response.body()).length,
    })),
  )
  const sum = (/** @type {string} */ kind = '') =>
    sizes.reduce((total, { type, bytes }) => total + (type.startsWith(kind) ? bytes : 0), 0)
  return {
    total: sum(),
    script: sum('script'),
    html: sum('document'),
    fonts: sum('font'),
    urls: responses.map((response) => response.url()),
  }
}
