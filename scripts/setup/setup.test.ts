import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, cpSync, mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { siteOrigin as servedOrigin } from '@/app/_site/site'
import { isBuilt, siteOrigin, SOURCES } from './build.mjs'
import { layOutWorkspace } from './workspace.mjs'

let project

function write(name, text = '') {
  mkdirSync(dirname(join(project, name)), { recursive: true })
  writeFileSync(join(project, name), text)
}

// The real launcher, in a project that has no pages and no packages.
beforeEach(() => {
  project = mkdtempSync(join(tmpdir(), 'launcher-'))
  cpSync('scripts', join(project, 'scripts'), { recursive: true })
  for (const name of SOURCES.filter((name) => name !== 'scripts')) write(name)
  write('package.json', '{ "scripts": { "start": "node scripts/plain-interest.mjs" } }')
  vi.stubEnv('SITE_URL', '')
  vi.stubEnv('PORT', '')
})

afterEach(() => {
  vi.unstubAllEnvs()
  rmSync(project, { recursive: true })
})

function pretendBuilt(origin) {
  write('.next/server/app/robots.txt.body', `Sitemap: ${origin}/sitemap.xml`)
  write('.next/prerender-manifest.json')
}

test.each([
  [{}, true],
  [{ PORT: '4000' }, false],
  [{ PORT: '300' }, false],
  [{ PORT: '4000', SITE_URL: 'http://localhost:3000/' }, true],
  [{ SITE_URL: 'https://example.com' }, false],
])('a build for localhost:3000 serves %j: %s', (environment, isFresh) => {
  pretendBuilt('http://localhost:3000')
  for (const [name, value] of Object.entries(environment)) vi.stubEnv(name, value)
  expect(isBuilt(project)).toBe(isFresh)
  expect(siteOrigin()).toBe(servedOrigin())
})

describe.skipIf(process.platform === 'win32')('with POSIX signals and modes', () => {
  test.each([
    ['the launcher', 'build', [process.execPath, 'scripts/plain-interest.mjs']],
    ['the launcher', 'server', [process.execPath, 'scripts/plain-interest.mjs']],
    ['npm', 'build', ['npm', 'start']],
    ['npm', 'server', ['npm', 'start']],
  ])('SIGTERM to %s stops the %s', async (_, step, [program, ...rest]) => {
    const standIn = (
      name,
    ) => `process.on('SIGTERM', () => { console.log('stopped'); process.exit() })
      console.log('running ${name}')
      setTimeout(() => {}, 30_000)`
    write('node_modules/next/dist/bin/next', standIn('build'))
    write('scripts/setup/serve.mjs', standIn('server'))
    if (step === 'server') pretendBuilt('http://localhost:3000')
    const launcher = spawn(program, rest, { cwd: project })
    let output = ''
    launcher.stdout.on('data', (text) => (output += text))
    await expect.poll(() => output, { timeout: 30_000 }).toContain('running')
    launcher.kill('SIGTERM')
    // The pipe closes only when every process that shares it has ended.
    await once(launcher, 'close')
    expect(output.match(/running \w+|stopped/g)).toEqual([`running ${step}`, 'stopped'])
  })

  test('a copy of a read-only install can be written to, and replaced', () => {
    const workspace = { folder: join(project, 'copy'), from: project, sources: ['installed'] }
    write('installed/page.tsx')
    chmodSync(join(project, 'installed/page.tsx'), 0o444)
    chmodSync(join(project, 'installed'), 0o555)
    layOutWorkspace(workspace)
    chmodSync(join(project, 'copy/installed'), 0o555)
    layOutWorkspace(workspace)
    chmodSync(join(project, 'installed'), 0o755)

    const modeOf = (name) => statSync(join(project, 'copy', name)).mode & 0o777
    expect([modeOf('installed'), modeOf('installed/page.tsx')]).toEqual([0o755, 0o644])
  })
})

test('a checkout has LF line ends, whatever Git is set to', () => {
  cpSync('.gitattributes', join(project, '.gitattributes'))
  const git = (...rest) => execFileSync('git', rest, { cwd: project, encoding: 'utf8' })
  git('init', '--quiet')
  expect(git('check-attr', 'eol', 'content/guides/loan.mdx')).toContain('eol: lf')
})
