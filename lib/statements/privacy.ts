/** The parameters that can hold someone's statement, in the first scenario or another. */
export const STATEMENT_PARAMETERS = ['', 'b.', 'c.', 'd.'].flatMap((scenario) =>
  ['entries', 'flows'].map((name) => scenario + name),
)

/** Marks the address that a posted form leads to. */
export const PRIVATE_MARK = 'private'

/** No cache may keep the reply to an address with any of these. A test holds `docs/nginx.conf` to the list. */
export const PRIVATE_PARAMETERS = [PRIVATE_MARK, ...STATEMENT_PARAMETERS]
