import type { CalendarDate } from '../interest/calendar'
import { Decimal } from '../interest/decimal'
import { round, roundedText, settle } from '../interest/rounding'
import { COUNTRIES, countryOf, speakerOf } from './countries'
import type { Country } from './countries/country'
import { minorDigits } from './currencies'
import { formatDate } from './dates'
import { localWords } from './local-words'
import type { Locale } from './locales'

export interface FormatChoice {
  currency: string
  locale: Locale
  /** `code` is for surfaces whose font may lack the currency's symbol. */
  currencyDisplay?: 'symbol' | 'code'
}

type Numeric = Decimal | number

/** Turns values into text for one currency and number format. Rates come in as fractions. */
export interface Format {
  currency: string
  locale: Locale
  digits: number
  symbol: string
  /** $10,000.00 */
  money(value: Decimal): string
  /** $10,000: an amount that was typed, with decimals only if it has some. */
  amount(value: Decimal): string
  /** 10,000.00: for tables and working, which name the currency once. */
  figure(value: Decimal): string
  /** Up to `places` decimals, with no trailing zeros. */
  number(value: Numeric, places?: number): string
  /** A plain decimal that is already rounded, with the decimals that it has. */
  plain(text: string): string
  /** Exactly `places` decimals. */
  fixed(value: Numeric, places: number): string
  /** 6.875%: a rate that was typed. */
  percent(value: Decimal): string
  /** 7.18%: a rate that was worked out. */
  rate(value: Decimal, places?: number): string
  /** "1 year", "2.5 years". */
  count(value: Numeric, noun: string): string
  /** "3 years 2 months", to the nearest month. */
  span(years: Numeric): string
  date(date: CalendarDate): string
  /** One of the site’s labels or sentences, as it is said where the reader is: "AER" for "APY". */
  local(text: string): string
  /** Missing where the currency and the number format are no one country's. */
  country?: Country
}

/** No result is this large, but a growth factor in the working can be. */
const TOO_MANY_DIGITS = 24
const MOST_FORMATTERS = 500
const formatters = new Map<string, Intl.NumberFormat>()

/** Making a formatter costs a hundred times what using one does. */
function formatterFor({
  key,
  make,
}: {
  key: string
  make: () => Intl.NumberFormat
}): Intl.NumberFormat {
  if (formatters.size > MOST_FORMATTERS) formatters.clear()
  const formatter = formatters.get(key) ?? make()
  formatters.set(key, formatter)
  return formatter
}

export function createFormat({
  currency,
  locale,
  currencyDisplay = 'symbol',
}: FormatChoice): Format {
  const digits = minorDigits(currency)
  const code = countryOf({ locale, currency })

  const formatter = (style: 'decimal' | 'currency', places: number): Intl.NumberFormat =>
    formatterFor({
      key: `${locale} ${places} ${style === 'currency' ? currency + currencyDisplay : ''}`,
      make: () =>
        new Intl.NumberFormat(locale, {
          style,
          currency,
          currencyDisplay,
          minimumFractionDigits: places,
          maximumFractionDigits: places,
        }),
    })

  const write = (value: Numeric, style: 'decimal' | 'currency', places: number): string => {
    const exact = new Decimal(value)
    if (exact.e >= TOO_MANY_DIGITS) return exact.toExponential(3)
    // As a string, so that Intl keeps digits that a float would lose.
    const plain = roundedText({ value: exact, places }) as `${number}`
    return formatter(style, places).format(plain).replace('-', '−')
  }

  const fixed: Format['fixed'] = (value, places) => write(value, 'decimal', places)
  const number: Format['number'] = (value, places = 6) =>
    fixed(value, round({ value: new Decimal(value), places }).decimalPlaces())
  const count: Format['count'] = (value, noun) => {
    const text = number(value, 4)
    return `${text} ${noun}${text === '1' ? '' : 's'}`
  }

  return {
    currency,
    locale,
    digits,
    symbol:
      formatter('currency', 0)
        .formatToParts(0)
        .find(({ type }) => type === 'currency')?.value ?? currency,
    money: (value) => write(value, 'currency', digits),
    amount: (value) =>
      write(
        value,
        'currency',
        value.isInteger() ? 0 : Math.max(digits, Math.min(6, value.decimalPlaces())),
      ),
    figure: (value) => fixed(value, digits),
    number,
    fixed,
    plain: (text) => {
      if (text.length > 30) return fixed(new Decimal(text), 0)
      const places = text.split('.')[1]?.length ?? 0
      return formatter('decimal', places)
        .format(text as `${number}`)
        .replace('-', '−')
    },
    percent: (value) => `${number(value.times(100), 12)}%`,
    rate: (value, places) => {
      const percent = settle(value.times(100))
      return `${fixed(percent, places ?? (percent.decimalPlaces() === 3 ? 3 : 2))}%`
    },
    count,
    span: (years) => {
      const months = new Decimal(years).times(12).round().toNumber()
      if (months === 0 && Number(years) > 0)
        return count(new Decimal(years).times(365).round(), 'day')
      const parts = [
        months >= 12 && count(Math.floor(months / 12), 'year'),
        (months % 12 > 0 || months === 0) && count(months % 12, 'month'),
      ]
      return parts.filter(Boolean).join(' ')
    },
    date: (date) => formatDate({ date, locale }),
    local: localWords(COUNTRIES[speakerOf({ locale, currency })]),
    country: code && COUNTRIES[code],
  }
}

/** For a projection over decades, in which cents would claim too much. The working keeps them. */
export function withoutCents(format: Format): Format {
  return { ...format, money: (value) => format.amount(round({ value, places: 0 })) }
}
