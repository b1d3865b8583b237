import { LOCALES } from '../format/locales'

let monthByStart: Map<string, number | undefined> | undefined

const fold = (word: string): string =>
  word
    .normalize('NFD')
    .replace(/[^a-z]/gi, '')
    .toLowerCase()

function monthNames(): string[][] {
  const languages = new Set(Object.keys(LOCALES).map((locale) => locale.slice(0, 2)))
  const formats = [...languages].map(
    (language) => new Intl.DateTimeFormat(language, { month: 'long', timeZone: 'UTC' }),
  )
  return Array.from({ length: 12 }, (_, month) => [
    ...formats.map((format) => fold(format.format(Date.UTC(2001, month, 1)))),
    // German and Dutch spreadsheets shorten March in ways of their own.
    ...(month === 2 ? ['mrz', 'mrt'] : []),
  ])
}

/** Every start of a name, from three letters up. One that two months share, like "jui", names neither. */
function monthStarts(): Map<string, number | undefined> {
  const starts = new Map<string, number | undefined>()
  for (const [index, names] of monthNames().entries()) {
    const own = names.flatMap((name) => [...name].map((_, at) => name.slice(0, at + 1)).slice(2))
    for (const start of new Set(own)) starts.set(start, starts.has(start) ? undefined : index + 1)
  }
  return starts
}

/** The month that a word names or begins, in the language of any number format on offer. */
export function monthFromName(word: string): number | undefined {
  monthByStart ??= monthStarts()
  return monthByStart.get(fold(word))
}
