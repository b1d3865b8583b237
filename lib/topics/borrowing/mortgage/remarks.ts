import { everydayScale } from '../../../format/countries'
import type { Country } from '../../../format/countries/country'
import { present } from '../../../format/words'
import type { FieldMessage } from '../../../input/read-fields'
import type { Offer } from '../../../input/reading'
import { Decimal } from '../../../interest/decimal'
import { isUnderFifthDown, type MortgageInputs } from './fields'

type Remark = FieldMessage | false | undefined
type HomeCosts = NonNullable<Country['homeCosts']>

export function mortgageRemarks(inputs: MortgageInputs): Remark[] {
  const typical = inputs.format.country?.homeCosts
  return [
    ...(['price', 'principal'] as const).map((field) => inThousands(field, inputs)),
    downQuestion(inputs),
    taxQuestion(inputs),
    inputs.solve !== 'principal' && otherStart(inputs),
    ...(typical
      ? [...monthlyBills(inputs), typicalBills(inputs, typical), insuranceQuestion(inputs, typical)]
      : []),
  ]
}

function otherStart({ given }: MortgageInputs): Remark {
  const [label, value] =
    given === 'price'
      ? ['Enter the amount borrowed instead', 'principal']
      : ['Enter the price and down payment instead', 'price']
  return {
    field: given,
    tone: 'aside',
    message: '',
    offers: [{ label, parameter: 'given', value }],
  }
}

const amountOffer = (amount: Decimal, { format }: MortgageInputs, name = ''): Offer => ({
  label: `Use ${format.amount(amount)}${name}`,
  value: format.number(amount),
})

function inThousands(field: 'price' | 'principal', inputs: MortgageInputs): Remark {
  const { format } = inputs
  const isInLakhs = format.locale === 'en-IN' && inputs[field].lt(1000)
  const meant = inputs[field].times(isInLakhs ? 100_000 : 1000)
  return (
    inputs[field].gte(10) &&
    inputs[field].lt(2000 * everydayScale(format.currency)) && {
      field,
      tone: 'question',
      message: `That’s very little for a home. Did you mean ${format.amount(meant)}?`,
      offers: [amountOffer(meant, inputs)],
    }
  )
}

function downQuestion({ down, downUnit, format }: MortgageInputs): Remark {
  const percent = `${format.number(down)}%`
  return (
    downUnit === 'amount' &&
    down.gt(0) &&
    down.lt(100) && {
      field: 'down',
      tone: 'question',
      message: `That’s only ${format.amount(down)}. Did you mean ${percent} of the price?`,
      offers: [{ label: `Use ${percent}`, parameter: 'downUnit', value: 'percent' }],
    }
  )
}

/** Tax is often quoted as a share of the price. */
function taxQuestion(inputs: MortgageInputs): Remark {
  const { propertyTax, price, format } = inputs
  const meant = price.times(propertyTax).div(100).round()
  return (
    propertyTax.lt(5) &&
    meant.gt(0) && {
      field: 'propertyTax',
      tone: 'question',
      message: `That’s only ${format.amount(propertyTax)} a year. Did you mean ${format.number(propertyTax)}% of the price?`,
      offers: [amountOffer(meant, inputs)],
    }
  )
}

/** Below these, a US bill is likelier a month's than a year's. The lowest states average 0.3% and $800. */
function monthlyBills(inputs: MortgageInputs): Remark[] {
  const least = { propertyTax: inputs.price.plus(inputs.principal).times(0.002), insurance: 400 }
  return (['propertyTax', 'insurance'] as const).map(
    (field) =>
      inputs[field].gte(5) &&
      inputs[field].lt(least[field]) && {
        field,
        tone: 'question',
        message: `That’s very little for a year. Did you mean ${inputs.format.amount(inputs[field])} a month?`,
        offers: [amountOffer(inputs[field].times(12), inputs, ' a year')],
      },
  )
}

/** For as long as either bill is empty. Tax needs a price to go by. */
function typicalBills(inputs: MortgageInputs, { taxRate, insurance }: HomeCosts): Remark {
  const tax = inputs.price.times(taxRate.value).div(100).round()
  const bills = present([
    inputs.propertyTax.isZero() &&
      tax.gt(0) && {
        text: `tax is ${taxRate.value}% of the price (${taxRate.source})`,
        offer: { ...amountOffer(tax, inputs, ' tax'), parameter: 'propertyTax' },
      },
    inputs.insurance.isZero() && {
      text: `insurance is ${inputs.format.amount(new Decimal(insurance.value))} (${insurance.source})`,
      offer: {
        ...amountOffer(new Decimal(insurance.value), inputs, ' insurance'),
        parameter: 'insurance',
      },
    },
  ])
  return (
    bills.length > 0 && {
      field: 'insurance',
      tone: 'aside',
      message: `Not sure? In the US, typical ${bills.map(({ text }) => text).join(', and ')}.`,
      offers: bills.map(({ offer }) => offer),
    }
  )
}

export function lacksInsurance(inputs: MortgageInputs): boolean {
  return (
    Boolean(inputs.format.country?.homeCosts) &&
    inputs.given === 'price' &&
    inputs.pmi.isZero() &&
    isUnderFifthDown(inputs)
  )
}

function insuranceQuestion(
  inputs: MortgageInputs,
  { mortgageInsuranceRate: typical }: HomeCosts,
): Remark {
  return (
    lacksInsurance(inputs) && {
      field: 'pmi',
      tone: 'aside',
      message: `Will you pay mortgage insurance (PMI)? With under 20% down, most lenders add it. With good credit, ${typical.value}% is typical (${typical.source}).`,
      offers: [{ label: `Use ${typical.value}%`, value: typical.value }],
    }
  )
}
