import { defineConfig } from '@playwright/test'
import { ensureChromium } from './scripts/setup/programs.mjs'

const port = Number(process.env.TEST_PORT ?? 3190)
const baseURL = `http://127.0.0.1:${port}`

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    baseURL,
    viewport: { width: 360, height: 740 },
    launchOptions: { executablePath: await ensureChromium(), args: ['--disable-quic'] },
  },
  projects: [
    { name: 'scripts on' },
    {
      name: 'scripts off',
      testMatch: /(journeys|asking|short-form)\.spec/,
      use: { javaScriptEnabled: false },
    },
  ],
  webServer: {
    command: `node scripts/plain-interest.mjs --host 127.0.0.1 --port ${port}`,
    url: baseURL,
    stdout: 'pipe',
    timeout: 300_000,
  },
})
