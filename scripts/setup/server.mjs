import { fileURLToPath } from 'node:url'
import { start } from './children.mjs'

const NODE_OPTIONS = [
  '--max-old-space-size=512',
  // A page makes megabytes of short-lived objects, which a larger nursery need not copy.
  '--max-semi-space-size=64',
  // With scripts off, a long list of cash flows can only travel in the address.
  '--max-http-header-size=1048576',
]

/**
 * @param {{ folder: string, port: number, host?: string, stdio?: 'inherit' | 'ignore' | 'pipe' }} server
 */
export function startServer({ folder, port, host, stdio }) {
  const program = fileURLToPath(new URL('serve.mjs', import.meta.url))
  const command = [
    process.execPath,
    ...NODE_OPTIONS,
    program,
    String(port),
    ...(host ? [host] : []),
  ]
  return start({
    command,
    folder,
    stdio,
    environment: { NODE_ENV: 'production', PORT: String(port) },
  })
}

/** @param {string} url */
export async function waitUntilServing(url) {
  for (let attempt = 0; attempt < 300; attempt += 1) {
    if (
      await fetch(url).then(
        (response) => response.arrayBuffer(),
        () => false,
      )
    )
      return
    await new Promise((resolve) => setTimeout(resolve, 200))
  }
  throw new Error(`Nothing answered at ${url}.`)
}
