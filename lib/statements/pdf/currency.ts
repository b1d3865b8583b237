import { isCurrency } from '../../format/currencies'
import { present } from '../../format/words'
import { markedCurrency } from '../../input/other-currency'
import type { Part } from './layout/parts'
import type { Audit } from './proof/audit'
import { isMoney, textOf } from './text/tokens'

const NAMED =
  /(?:[Cc]urrency|W.hrung|[Dd]evise|(?:Betrag|Amount|Montant|[Kk]onto) (?:in|en))\W*([A-Z]{3})\b/
const IN_HEADING = /(?:Balance|Amount) ?\(?([£€₹])/

/** By the signs on its own amounts, or else by a line that names it. A description may mention any other. */
export function currencyOf({ lines }: Part, { moves, trial: { ends } }: Audit): string | undefined {
  const amounts = [...ends.openings, ...ends.closings, ...moves.flatMap(({ row }) => row.amounts)]
  const named = lines
    .filter(({ tokens }) => !tokens.some(isMoney))
    .map(({ tokens }) => textOf(tokens))
    .map((text) => markedCurrency((NAMED.exec(text) ?? IN_HEADING.exec(text))?.[1] ?? ''))
  return present([...amounts.map(({ money }) => money.currency), ...named]).find(isCurrency)
}
