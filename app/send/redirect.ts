import { type Pair, toSearch } from '@/lib/input/query'
import { PRIVATE_MARK } from '@/lib/statements/privacy'
import { refusalPage } from './plain-page'

/** The address goes back in a header. Chromium takes 256 kB of those, and so does `docs/nginx.conf`. */
const LONGEST_ADDRESS = 250_000

/** A page can only be fetched, so a posted form leads on to its address, marked so that no cache keeps it. */
export function redirectPrivately(path: string, pairs: readonly Pair[]): Response {
  const search = toSearch([...pairs, [PRIVATE_MARK, 'yes']])
  if (search.length > LONGEST_ADDRESS)
    return refusalPage(413, 'That is too long to check with scripts off. Export a shorter period.')
  return new Response(null, { status: 303, headers: { Location: path + search } })
}
