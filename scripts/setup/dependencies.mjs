import { existsSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { run } from './children.mjs'
import { PROJECT_FOLDER } from './command-line.mjs'

/** @type {{ version: string, dependencies: Record<string, string>, devDependencies: Record<string, string> }} */
export const MANIFEST = JSON.parse(readFileSync(join(PROJECT_FOLDER, 'package.json'), 'utf8'))

/**
 * Installs if a package is missing, or the lock file has changed since the last install.
 *
 * @param {{ forDevelopment: boolean }} need
 */
export async function ensureDependencies({ forDevelopment }) {
  const names = Object.keys({
    ...MANIFEST.dependencies,
    ...(forDevelopment && MANIFEST.devDependencies),
  })
  const modified = (/** @type {string} */ path) =>
    statSync(join(PROJECT_FOLDER, path), { throwIfNoEntry: false })?.mtimeMs ?? 0
  const isComplete = names.every((name) => existsSync(join(PROJECT_FOLDER, 'node_modules', name)))
  if (isComplete && modified('node_modules/.package-lock.json') >= modified('package-lock.json'))
    return
  console.log('Installing packages…')
  await run({
    command: ['npm', 'ci', forDevelopment ? '--include=dev' : '--omit=dev', '--no-audit'],
  })
}
