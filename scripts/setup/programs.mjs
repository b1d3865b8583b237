import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { succeeds } from './children.mjs'
import { stop } from './command-line.mjs'

/** @param {string[]} names */
export function findProgram(names) {
  // Debian puts nginx in /usr/sbin, which is not on an ordinary user's PATH.
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin']
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
}

let hasPackageLists = false

/**
 * Works where there is `apt-get`, and either root or `sudo` without a password.
 *
 * @param {string} name
 */
async function installDebianPackage(name) {
  const isRoot = process.getuid?.() === 0
  if (!findProgram(['apt-get']) || (!isRoot && !findProgram(['sudo']))) return
  const apt = [
    ...(isRoot ? [] : ['sudo', '-n']),
    'env',
    'DEBIAN_FRONTEND=noninteractive',
    'apt-get',
    '-qq',
  ]
  console.log(`Installing ${name}…`)
  hasPackageLists ||= await succeeds({ command: [...apt, 'update'] })
  await succeeds({ command: [...apt, 'install', '-y', '--no-install-recommends', name] })
}

/**
 * Outside CI a missing program only skips the tests that need it.
 *
 * @param {{ program: string, debianPackage: string }} need
 */
export async function ensureProgram({ program, debianPackage }) {
  if (!findProgram([program])) await installDebianPackage(debianPackage)
  if (findProgram([program])) return
  const message = `${program} is missing. Install ${debianPackage} to run the tests that use it.`
  if (process.env.CI) stop(message)
  console.warn(message)
}

/**
 * The one named by `CHROMIUM_PATH`, or on the PATH; else Playwright's own; else Debian's.
 * Of Debian's two, the headless shell comes first: the full browser builds a window for each test,
 * which doubles the time that a page takes to open.
 */
export async function ensureChromium() {
  const { chromium } = await import('@playwright/test')
  const find = () =>
    process.env.CHROMIUM_PATH ||
    findProgram(['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome']) ||
    [chromium.executablePath()].find(existsSync)
  if (!find())
    await succeeds({
      command: ['npx', 'playwright', 'install', '--no-shell', 'chromium'],
      environment: { PLAYWRIGHT_DOWNLOAD_CONNECTION_TIMEOUT: '10000' },
    })
  for (const name of ['chromium-headless-shell', 'chromium'])
    if (!find()) await installDebianPackage(name)
  return find() ?? stop('No Chromium could be found or installed. Set CHROMIUM_PATH to one.')
}
