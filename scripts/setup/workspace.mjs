import { createHash } from 'node:crypto'
import {
  chmodSync,
  cpSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { createRequire } from 'node:module'
import { homedir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { commonFolder } from '../bundler-root.mjs'
import { siteOrigin, SOURCES, sourcePaths } from './build.mjs'
import { PROJECT_FOLDER, stop } from './command-line.mjs'
import { MANIFEST } from './dependencies.mjs'

const OWNER_MAY_WRITE = 0o200

/**
 * Copies sources to a folder of their own, and links each dependency into it.
 *
 * @param {{ folder: string, from?: string, sources?: string[] }} workspace
 */
export function layOutWorkspace({ folder, from = PROJECT_FOLDER, sources = SOURCES }) {
  if (existsSync(folder)) makeWritable(folder)
  rmSync(folder, { recursive: true, force: true })
  for (const name of sources) cpSync(join(from, name), join(folder, name), { recursive: true })
  makeWritable(folder)
  for (const name of Object.keys(MANIFEST.dependencies)) {
    const link = join(folder, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(packageFolder(name), link, 'junction')
  }
}

/**
 * A copy of a read-only install is read-only too, and could be neither built in nor removed. Links
 * lead to the installed packages, which are left as they are.
 *
 * @param {string} path
 */
function makeWritable(path) {
  const entry = lstatSync(path)
  if (entry.isSymbolicLink()) return
  chmodSync(path, entry.mode | OWNER_MAY_WRITE)
  if (entry.isDirectory()) for (const name of readdirSync(path)) makeWritable(join(path, name))
}

/** @param {string} name */
function packageFolder(name) {
  const places = createRequire(import.meta.url).resolve.paths(name) ?? []
  const found = places.map((place) => join(place, name)).find(existsSync)
  if (!found) throw new Error(`The package ${name} is not installed.`)
  return realpathSync(found)
}

/**
 * Next will not compile a site that lies inside `node_modules`, and an installed package may be
 * read-only. So an installed copy is built in the user's cache, once for each address.
 */
export function installedWorkspace() {
  const place = createHash('sha256').update(`${PROJECT_FOLDER} ${siteOrigin()}`).digest('hex')
  const folder = resolve(
    process.env.XDG_CACHE_HOME || join(homedir(), '.cache'),
    'plain-interest',
    place.slice(0, 16),
  )

  if (!commonFolder([folder, PROJECT_FOLDER]))
    stop(
      `The site must be built on the drive that holds ${PROJECT_FOLDER}. Set XDG_CACHE_HOME to a folder there.`,
    )

  const contents = createHash('sha256').update(
    readFileSync(join(packageFolder('next'), 'package.json')),
  )
  for (const path of sourcePaths(PROJECT_FOLDER))
    contents.update(statSync(path).isFile() ? readFileSync(path) : path)
  const digest = contents.digest('hex')
  const stamp = join(folder, 'sources.sha256')
  if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== digest) {
    layOutWorkspace({ folder })
    writeFileSync(stamp, digest)
  }
  return folder
}
