// How a loan's bill splits its payments into principal and interest. For a US mortgage, Regulation Z, § 1026.41(d), fixes the labels.

import { fold } from '../../table/vocabulary'
import { type Figure, only } from '../layout/figures'
import type { Part } from '../layout/parts'
import type { Row } from '../layout/row'
import { cellsOf, isMoney, type Money, overlap } from '../text/tokens'

const HEADINGS = {
  year: /year|ytd/,
  paid: /(?:paid|payments?) (?:last|since)|last (?:month|payment|statement)|since last|payment allocation/,
  due: /amount due|payment due|current payment|next payment|explanation/,
}

export interface Split {
  principal: bigint
  interest: bigint
  of?: keyof typeof HEADINGS
  /** A printed total that its parts add up to, with any escrow and fees. */
  total?: bigint
}

const isLabeled = ({ labels }: Figure, pattern: RegExp): boolean =>
  pattern.test(labels.beside) || pattern.test(labels.stacked)

/** In lines: how far above a figure its heading may be, and how far below it its total. */
const REACH = { heading: 8, total: 15 }

const nameOf = (text: string): Split['of'] =>
  (['year', 'paid', 'due'] as const).find((name) => HEADINGS[name].test(fold(text)))

/** By the heading of its own column, which may wrap, or else by the nearest over it and its label. */
function splitFor({ line, token, labels }: Figure, { lines }: Part): Split['of'] {
  const above = lines.filter(
    ({ at, page }) => page === line.page && at <= line.at && at >= line.at - REACH.heading,
  )
  const cells = above.flatMap(({ tokens }) => cellsOf(tokens))
  const column = cells.filter(
    (cell) => overlap(cell, token) > -line.size && cell.tokens.every(({ is }) => is === 'word'),
  )
  const label = cellsOf(line.tokens).findLast(
    (cell) => cell.right < token.left && fold(cell.text) === labels.beside,
  )
  const box = { left: (label ?? line.tokens[0]!).left, right: token.right }
  const headings = [
    ...cells.filter((cell) => overlap(cell, box) > 0).map(({ text }) => text),
    column
      .slice(-2)
      .map(({ text }) => text)
      .join(' '),
  ]
  return headings.map(nameOf).findLast(Boolean)
}

/** A figure that is the sum of the two, and of any escrow and fees that follow them. */
function totalOf(
  principal: Figure<Money>,
  interest: Figure<Money>,
  amounts: Figure<Money>[],
): bigint | undefined {
  const isAbreast = principal.line === interest.line
  const after = amounts.filter(({ line, token }) =>
    isAbreast
      ? line === interest.line && token.left > interest.token.right
      : line.at > interest.line.at &&
        line.at <= interest.line.at + REACH.total &&
        overlap(token, interest.token) > 0,
  )
  let sum = principal.token.cents + interest.token.cents
  const sums = [sum]
  for (const { token } of after) {
    if (token.cents === sum) return sum
    sums.push((sum += token.cents))
  }
  return sums.find((own) => amounts.some(({ token }) => token.cents === own))
}

function principalBeside(
  interest: Figure<Money>,
  amounts: Figure<Money>[],
): Figure<Money> | undefined {
  return amounts.findLast((own) => {
    const above = interest.line.at - own.line.at
    const isBeside =
      above === 0 &&
      own.token.left < interest.token.left &&
      !own.labels.beside.includes('principal')
    const isOver = above > 0 && above <= 3 && overlap(own.token, interest.token) > 0
    return (isBeside || isOver) && isLabeled(own, /^principal(?: paid| due)?$/)
  })
}

/** Those that are set out with a label for each part. */
export function labeledSplits(part: Part): Split[] {
  const amounts = only(part.figures, 'money')
  return amounts
    .filter(
      (figure) =>
        figure.token.cents > 0n &&
        isLabeled(figure, /^(?:interest|finance charges?)(?: paid| due)?$/),
    )
    .flatMap((interest) => {
      const principal = principalBeside(interest, amounts)
      if (!principal) return []
      const [of, total] = [splitFor(interest, part), totalOf(principal, interest, amounts)]
      return { principal: principal.token.cents, interest: interest.token.cents, of, total }
    })
}

/** A row of a table that has a column for each part. */
export function splitOn({ amounts, line }: Row): Split | undefined {
  const [principal, interest] = (['principal', 'interest'] as const).map(
    (name) => amounts.find(({ role }) => role === name)?.money.cents,
  )
  if (principal === undefined || !interest) return undefined
  const all = line.tokens.filter(isMoney).map(({ cents }) => cents)
  const isTotal = (own: bigint): boolean =>
    own === principal + interest || 2n * own === all.reduce((sum, cents) => sum + cents)
  return { principal, interest, of: 'paid', total: all.find(isTotal) }
}
