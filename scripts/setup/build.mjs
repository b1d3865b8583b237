import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { run } from './children.mjs'

/** Everything that a build reads. */
export const SOURCES = [
  'app',
  'content',
  'lib',
  'public',
  'scripts',
  'next.config.mjs',
  'package.json',
  'tsconfig.json',
]

/** @param {string} folder */
export const nextProgram = (folder) => join(folder, 'node_modules', 'next', 'dist', 'bin', 'next')

/**
 * Every source file and folder, by its full path.
 *
 * @param {string} folder
 */
export function sourcePaths(folder) {
  return SOURCES.map((name) => join(folder, name)).flatMap((path) =>
    statSync(path).isDirectory()
      ? [
          path,
          ...readdirSync(path, { recursive: true, encoding: 'utf8' }).map((name) =>
            join(path, name),
          ),
        ]
      : path,
  )
}

/** The address that a build writes into its pages, formed as `app/_site/site.ts` forms it. */
export function siteOrigin() {
  return new URL(process.env.SITE_URL || `http://localhost:${process.env.PORT || 3000}`).origin
}

/**
 * Whether the last build is newer than every source, and was made for this address.
 *
 * @param {string} folder
 */
export function isBuilt(folder) {
  // The last file that a build writes, so one that was interrupted does not count.
  const finished =
    statSync(join(folder, '.next', 'prerender-manifest.json'), { throwIfNoEntry: false })
      ?.mtimeMs ?? 0
  const robots = join(folder, '.next', 'server', 'app', 'robots.txt.body')
  return (
    sourcePaths(folder).every((path) => statSync(path).mtimeMs <= finished) &&
    existsSync(robots) &&
    readFileSync(robots, 'utf8').includes(`Sitemap: ${siteOrigin()}/`)
  )
}

/** @param {string} folder */
export async function ensureBuild(folder) {
  if (isBuilt(folder)) return
  console.log(`Building the site for ${siteOrigin()}. This takes about a minute.`)
  await run({ command: [process.execPath, nextProgram(folder), 'build'], folder })
}
