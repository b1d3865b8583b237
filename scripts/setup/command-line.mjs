import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'

export const PROJECT_FOLDER = fileURLToPath(new URL('../..', import.meta.url))

/**
 * @param {string} reason
 * @returns {never}
 */
export function stop(reason) {
  console.error(reason)
  process.exit(2)
}

/**
 * Reads the command line, and answers `--help` or a mistake with the usage.
 *
 * @template {import('node:util').ParseArgsConfig} const Config
 * @param {Config & { usage: string }} config
 */
export function readArguments(config) {
  if (process.argv.includes('--help') || process.argv.includes('-h')) {
    console.log(config.usage)
    process.exit(0)
  }
  try {
    return parseArgs(/** @type {Config} */ (config))
  } catch (error) {
    return stop(`${/** @type {Error} */ (error).message}\n\n${config.usage}`)
  }
}
