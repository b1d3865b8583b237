/** The parameters that can hold someone's statement, in the first scenario or another. */
export const STATEMENT_PARAMETERS = ['', 'b.', 'c.', 'd.'].flatMap((scenario) =>
  ['entries', 'flows'].map((name) => scenario + name),
)

/** Marks the address that a posted form leads to. */
export const PRIVATE_MARK = 'private'
