const FULL_WIDTH_OFFSET = 0xfee0
const INVISIBLE_RANGES = String.raw`\u200b-\u200f\u202a-\u202e\u2060-\u2069\u061c\ufeff`
const INVISIBLE = new RegExp(`[${INVISIBLE_RANGES}]`, 'g')
const WRITTEN = new RegExp(`[^\\s${INVISIBLE_RANGES}]`)

/**
 * Folds the characters that keyboards and pasted text vary in down to plain ones. Unicode's own
 * NFKC folding is not used, because it would read 5² as 52.
 */
export function plainCharacters(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.trim().replace(/ {2,}/g, ' ')
  return text
    .replace(/[\uff01-\uff5e]/g, (character) =>
      String.fromCharCode(character.charCodeAt(0) - FULL_WIDTH_OFFSET),
    )
    .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/\u066b/g, '.')
    .replace(/[\u066c\u2018\u2019\u02bc\u00b4]/g, "'")
    .replace(/\u066a/g, '%')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(INVISIBLE, '')
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim()
}

/** It stops at the first thing written, since a text may be a statement of 10 MB. */
export function isBlank(text = ''): boolean {
  return !WRITTEN.test(text)
}
