// The server process: what `next start` does, but it opens its port only once it has warmed up.
import { once } from 'node:events'
import { createServer } from 'node:http'
import next from 'next'
import { stop } from './command-line.mjs'
import { warmUp } from './warm-up.mjs'

const [port = '', host] = process.argv.slice(2)

const site = next({ dev: false, port: Number(port), hostname: host })
await site.prepare()
const server = createServer(site.getRequestHandler())

// Requests that are under way get their answers first. A proxy would keep its connections busy for ever.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
  process.on(signal, () => {
    server.close(() => process.exit())
    setInterval(() => server.closeIdleConnections(), 50)
  })
}

await warmUp(site.getRequestHandler()).catch(({ message }) =>
  stop(`The site did not start: ${message}`),
)

await once(server.listen({ port: Number(port), host }), 'listening').catch(({ code, message }) =>
  stop(code === 'EADDRINUSE' ? `Port ${port} is in use. Choose another with --port.` : message),
)
console.log(`Ready at http://${host ?? 'localhost'}:${port}`)
