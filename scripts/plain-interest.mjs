#!/usr/bin/env node
import { sep } from 'node:path'
import { ensureBuild } from './setup/build.mjs'
import { passSignalsOn } from './setup/children.mjs'
import { PROJECT_FOLDER, readArguments, stop } from './setup/command-line.mjs'
import { ensureDependencies, MANIFEST } from './setup/dependencies.mjs'
import { startServer } from './setup/server.mjs'
import { installedWorkspace } from './setup/workspace.mjs'

const usage = `Usage: plain-interest [--port <number>] [--host <address>]

Serves the Plain Interest site. The first run builds it, which takes about a minute.

  --port <number>   The port to serve on. Default: the PORT variable, or 3000
  --host <address>  The address to listen on. Default: all of them
  --version         Print the version
  --help            Print this

Set SITE_URL to the site's public address, such as https://example.com.`

const { values } = readArguments({
  usage,
  options: {
    port: { type: 'string', short: 'p' },
    host: { type: 'string' },
    version: { type: 'boolean' },
  },
})
if (values.version) {
  console.log(MANIFEST.version)
  process.exit(0)
}

const port = values.port ?? (process.env.PORT || '3000')
if (!/^[1-9]\d*$/.test(port) || Number(port) > 65_535)
  stop(`The port must be a number from 1 to 65535, not “${port}”.`)
process.env.PORT = port

const { SITE_URL } = process.env
if (SITE_URL && !(URL.canParse(SITE_URL) && /^https?:\/\/[^/]+\/?$/.test(SITE_URL))) {
  stop(`SITE_URL must be an address with no path, like https://example.com, not “${SITE_URL}”.`)
}

passSignalsOn()
const isInstalled = PROJECT_FOLDER.includes(`${sep}node_modules${sep}`)
if (!isInstalled) await ensureDependencies({ forDevelopment: false })
const folder = isInstalled ? installedWorkspace() : PROJECT_FOLDER
await ensureBuild(folder)

const server = startServer({ folder, port: Number(port), host: values.host })

server.on('exit', (code) => process.exit(code ?? 1))
