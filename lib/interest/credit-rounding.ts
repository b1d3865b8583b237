import { larger, type MinorUnits, type Ratio, share, smaller } from './minor-units'

/** `carry` rounds down, and keeps the fraction for the next credit. */
export type CreditRounding = 'nearest' | 'down' | 'carry'

/** A minor unit, in the units that accruing interest is counted in. */
export const FINE = 10n ** 24n
const DUST = 10n ** 9n

/** So that an exact half, or an exact cent, is not lost in the last of the fine digits. */
const settled = (fine: bigint): bigint =>
  share({ amount: fine, ratio: { numerator: 1n, denominator: DUST } }) * DUST

export function fromFine(fine: bigint): MinorUnits {
  return share({ amount: settled(fine), ratio: { numerator: 1n, denominator: FINE } })
}

/** The least and the most that a carried fraction can be. A statement does not show what was carried into it. */
export type Carried = readonly [least: bigint, most: bigint]
export const NOTHING_CARRIED: Carried = [0n, 0n]
export const ANYTHING_CARRIED: Carried = [0n, FINE - 1n]

export interface Credit {
  /** After any tax. */
  interest: MinorUnits
  tax: MinorUnits
  carried: Carried
}

interface Terms {
  rounding: CreditRounding
  tax?: Ratio
  carried: Carried
  /** What the bank paid. Where the carried fraction allows two credits, this picks between them. */
  stated?: MinorUnits
}

/** What is credited for some accrued interest, in `FINE` units. */
export function creditFor(accrued: bigint, { rounding, tax, carried, stated }: Terms): Credit {
  const taxed = (gross: MinorUnits): Omit<Credit, 'carried'> => {
    const taken = tax && gross > 0n ? share({ amount: gross, ratio: tax }) : 0n
    return { interest: gross - taken, tax: taken }
  }
  if (rounding === 'nearest') return { ...taxed(fromFine(accrued)), carried }
  if (rounding === 'down') return { ...taxed(settled(accrued) / FINE), carried }

  const [least, most] = [settled(accrued) + carried[0], settled(accrued) + carried[1]]
  const possible = [...new Set([least / FINE, most / FINE])]
  const [gross, other] = possible.filter(
    (own) => stated === undefined || taxed(own).interest === stated,
  )
  if (gross === undefined || other !== undefined)
    return { ...taxed(gross ?? possible[0]!), carried: ANYTHING_CARRIED }
  const rest = (fine: bigint): bigint => fine - gross * FINE
  const kept: Carried =
    least === most
      ? [rest(least), rest(most)]
      : [larger(0n, rest(least)), smaller(FINE - 1n, rest(most))]
  return { ...taxed(gross), carried: kept }
}
