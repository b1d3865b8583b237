import type { Preview } from '@/lib/input/field'
import type { Pair } from '@/lib/input/query'
import { escaped, plainPage } from './plain-page'

export interface Correction {
  message: string
  /** The text at fault, and its parameter. */
  name: string
  text: string
  /** The rest of the form. */
  pairs: readonly Pair[]
  asksDateOrder: boolean
  preview?: Pick<Preview, 'columns' | 'roles'>
}

export const ORDER_BUTTONS =
  '<button name="dateOrder" value="dmy">The day comes first</button><button name="dateOrder" value="mdy">The month comes first</button>'

/** Text that cannot be read has no clean form for an address, so it goes back in a form that posts it again. */
export function correctionPage(correction: Correction): Response {
  const { message, name, text, pairs, asksDateOrder, preview } = correction
  const asked = asksDateOrder ? 'dateOrder' : preview && 'column'
  const box = `<label>Your statement<textarea name="${escaped(name)}" rows="12">\n${escaped(text)}</textarea></label>`
  const controls = asksDateOrder
    ? [ORDER_BUTTONS, box]
    : [box, preview ? columnChoices(preview) : '', '<button>Try again</button>']
  return plainPage(
    400,
    asksDateOrder ? 'Which way do the dates go?' : 'We couldn’t read that yet',
    formAgain(
      message,
      controls,
      pairs.filter(([key]) => key !== asked),
    ),
  )
}

/** A message, and a form that posts to the same place with the rest of what was sent. */
export function formAgain(message: string, controls: string[], pairs: readonly Pair[]): string {
  const hidden = pairs.map(
    ([key, value]) => `<input type="hidden" name="${escaped(key)}" value="${escaped(value)}">`,
  )
  return `<p>${escaped(message)}</p><form method="post" action="?" enctype="multipart/form-data">${[...controls, ...hidden].join('')}</form>`
}

function columnChoices({ columns, roles }: NonNullable<Correction['preview']>): string {
  const choices = columns.map(({ heading, sample, role }, index) => {
    const options = roles.map(([value, label]) =>
      value === role
        ? `<option value="${value}" selected>${label}</option>`
        : `<option value="${value}">${label}</option>`,
    )
    const about = `${heading || `Column ${index + 1}`}${sample && ` (${sample})`}`
    return `<label>${escaped(about)}<select name="column">${options.join('')}</select></label>`
  })
  return `<h2>What was read</h2>${choices.join('')}`
}
