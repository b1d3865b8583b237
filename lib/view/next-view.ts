import { summarize } from '../calculator/build-answer'
import type { Evaluation } from '../calculator/evaluate'
import { LOCALES } from '../format/locales'
import { present } from '../format/words'
import { writeNumber } from '../input/number'
import { numberStyle } from '../input/number-fields'
import { toSearch } from '../input/query'
import { Decimal } from '../interest/decimal'
import { NEXT_QUESTIONS } from '../topics/next-questions'
import type { Topic } from '../topics/registry'

export interface NextLink {
  label: string
  href: string
}

const PLACES = 4

/** Any offer that the answer makes, then its natural next question with the figures carried over. */
export function nextLinks({ solved, pairs }: Evaluation): NextLink[] {
  if (!solved) return []
  const { calculator, form } = solved.first
  const {
    results,
    explanation: { offer },
  } = summarize(solved.first)
  const textOf = (name: string): string | undefined => {
    const given = pairs.first.find(([parameter]) => parameter === name)
    const result = results.find((candidate) => candidate.name === name)
    if (given || !result) return given?.[1]
    const style = numberStyle({
      kind: result.kind === 'money' ? 'money' : 'percent',
      format: form.context.format,
    })
    return writeNumber({ value: new Decimal(result.value).toDecimalPlaces(PLACES), style })
  }

  const { question, link, carries = [], unless = [] } = NEXT_QUESTIONS[calculator.topic as Topic]
  const [path, template] = link.split('?')
  const { decimal } = LOCALES[form.context.format.locale]
  const filled = [...new URLSearchParams(template)].map(([name, text]) => {
    const sources = /^\{(.*)\}$/.exec(text)?.[1]!.split('|')
    return [name, sources ? sources.map(textOf).find(Boolean) : text.replace('.', decimal)] as [
      string,
      string,
    ]
  })
  const carried = pairs.first.filter(
    ([name]) =>
      [...carries, 'currency', 'locale'].includes(name) &&
      !filled.some(([taken]) => taken === name),
  )
  return present([
    offer && {
      label: offer.label,
      href: `/${calculator.topic}${toSearch([...pairs.first.filter(([name]) => !(name in offer.changes)), ...Object.entries(offer.changes)])}`,
    },
    filled.every(([, text]) => text) &&
      !pairs.first.some(([name]) => unless.includes(name)) && {
        label: question,
        href: `${path}${toSearch([...filled, ...carried])}`,
      },
  ])
}
