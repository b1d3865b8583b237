/**
 * Inline scripts are allowed because Next writes a page's data into them, and a nonce would stop
 * pages from being prerendered or cached. No other origin is allowed for anything.
 *
 * @param {{ frameAncestors: string }} options
 */
function contentSecurityPolicy({ frameAncestors }) {
  const isDevelopment = process.env.NODE_ENV === 'development'
  const directives = [
    "default-src 'self'",
    `script-src 'self' 'unsafe-inline'${isDevelopment ? " 'unsafe-eval'" : ''}`,
    "style-src 'self' 'unsafe-inline'",
    "object-src 'none'",
    "base-uri 'self'",
    "form-action 'self'",
    `frame-ancestors ${frameAncestors}`,
  ]
  return { key: 'Content-Security-Policy', value: directives.join('; ') }
}

/** A link's answer never changes, except by a correction, which is everywhere within the hour. */
const CACHE_CONTROL = 'public, max-age=0, s-maxage=3000, stale-while-revalidate=600'

const NOT_KEPT = { key: 'Cache-Control', value: 'private, no-store' }

/**
 * Where two rules set one header, the later wins.
 *
 * @param {{ privateParameters: string[] }} site
 */
export function responseHeaders({ privateParameters }) {
  return [
    {
      source: '/:path*',
      headers: [
        contentSecurityPolicy({ frameAncestors: "'none'" }),
        // An address holds someone's amounts, so it is never passed on, not even to ourselves.
        { key: 'Referrer-Policy', value: 'no-referrer' },
        { key: 'X-Content-Type-Options', value: 'nosniff' },
      ],
    },
    { source: '/:path((?!embed/).*)', headers: [{ key: 'X-Frame-Options', value: 'DENY' }] },
    { source: '/embed/:topic', headers: [contentSecurityPolicy({ frameAncestors: '*' })] },
    { source: '/api/:path*', headers: [{ key: 'Access-Control-Allow-Origin', value: '*' }] },
    { source: '/:path((?!_next/).*)', headers: [{ key: 'Cache-Control', value: CACHE_CONTROL }] },
    // Next redirects such a request before it sets `Vary`, so a shared cache could replay that to everyone.
    {
      source: '/:path*',
      has: [{ type: /** @type {const} */ ('header'), key: 'rsc' }],
      headers: [NOT_KEPT],
    },
    // Someone's statement is kept by no cache. A rule cannot name a method, but only a post has a type.
    {
      source: '/:path*',
      has: [{ type: /** @type {const} */ ('header'), key: 'content-type' }],
      headers: [NOT_KEPT],
    },
    ...privateParameters.map((key) => ({
      source: '/:path*',
      has: [{ type: /** @type {const} */ ('query'), key }],
      headers: [NOT_KEPT],
    })),
  ]
}
