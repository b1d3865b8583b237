import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { constants } from 'node:os'
import { PROJECT_FOLDER } from './command-line.mjs'

const PARENT_CHECK_MILLISECONDS = 500

/** @type {Set<import('node:child_process').ChildProcess>} */
const running = new Set()
let isStopping = false

/**
 * @typedef {{ command: string[], folder?: string, environment?: Record<string, string>, stdio?: 'inherit' | 'ignore' | 'pipe' }} Step
 * @param {Step} step
 */
export function start({
  command: [program = '', ...rest],
  folder = PROJECT_FOLDER,
  environment,
  stdio = 'inherit',
}) {
  const env = { NEXT_TELEMETRY_DISABLED: '1', ...process.env, ...environment }
  // On Windows, npm and npx are batch files, which only a shell can start.
  const shell = process.platform === 'win32' && program.startsWith('np')
  const child = spawn(program, rest, { cwd: folder, env, shell, stdio })
  running.add(child)
  child.on('close', () => running.delete(child))
  return child
}

/** @param {Step} step */
export async function succeeds(step) {
  const [code] = await once(start(step), 'close').catch(() => [])
  // A step that was told to stop must not lead to the next one.
  return isStopping ? new Promise(() => {}) : code === 0
}

/** @param {Step} step */
export async function run(step) {
  if (await succeeds(step)) return
  console.error(`Failed: ${step.command.join(' ')}`)
  process.exit(1)
}

/** From now on, whatever stops this process first stops the programs that it started. */
export function passSignalsOn() {
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP']))
    process.on(signal, () => stopAll(signal))
  // npm signals only its shell, which may not pass that on. Unless it was npm, an orphan was meant to go on.
  if (!process.env.npm_lifecycle_event) return
  const parent = process.ppid
  const check = () => process.ppid !== parent && !isStopping && stopAll('SIGTERM')
  setInterval(check, PARENT_CHECK_MILLISECONDS).unref()
}

/** @param {'SIGINT' | 'SIGTERM' | 'SIGHUP'} signal */
async function stopAll(signal) {
  isStopping = true
  await Promise.all([...running].map((child) => child.kill(signal) && once(child, 'close')))
  process.exit(128 + constants.signals[signal])
}
