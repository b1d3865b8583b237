import { realpathSync } from 'node:fs'
import path from 'node:path'

/**
 * The nearest folder that holds both. On Windows, places on two drives have none.
 *
 * @param {[string, string]} places
 * @param {typeof path.posix} paths
 */
export function commonFolder([first, second], paths = path) {
  if (paths.isAbsolute(paths.relative(first, second))) return undefined
  let folder = first
  while (paths.relative(folder, second).split(paths.sep)[0] === '..') folder = paths.dirname(folder)
  return folder
}

/**
 * Turbopack reads nothing outside its root. In a checkout that is the project. An installed copy
 * links to packages that lie elsewhere, so there it is the nearest folder that holds both.
 *
 * @param {string} project
 */
export function bundlerRoot(project) {
  const packages = realpathSync(path.join(project, 'node_modules', 'next'))
  const root = commonFolder([realpathSync(project), packages])
  if (!root) throw new Error(`${project} must be on the same drive as ${packages}.`)
  return root
}
