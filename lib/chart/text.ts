export const LINE_HEIGHT = 15

/** Pixels at 13, in semibold. Fonts differ by system and the server has none, so these err wide. */
const WIDTHS: [characters: RegExp, width: number][] = [
  [/[\sijl.,:;'’!|]/, 3.7],
  [/[frtI()/-]/, 5],
  [/[mwMW%@&…—]/, 12],
  [/[A-Z+=<>−]/, 9.2],
  [/[!-~£¥€à-ÿ]/, 7.2],
  [/\p{Script=Latin}/u, 10],
]
/** Other scripts and emoji come from fallback fonts. */
const WIDEST = 17

const widthOf = (character: string): number =>
  WIDTHS.find(([characters]) => characters.test(character))?.[1] ?? WIDEST
const ASCII = Array.from({ length: 128 }, (_, code) => widthOf(String.fromCharCode(code)))

export function textWidth(text: string): number {
  let width = 0
  for (const character of text) width += ASCII[character.charCodeAt(0)] ?? widthOf(character)
  return width
}

export interface TextBlock {
  lines: string[]
  width: number
  height: number
}

export function blockOf(lines: string[]): TextBlock {
  const width = Math.ceil(Math.max(...lines.map(textWidth)))
  return { lines, width, height: lines.length * LINE_HEIGHT }
}

/** A count stays with its unit. */
const BREAK = /(?<!(?:^| )\d{1,3}) (?=[a-z])| (?![a-z])|\n/

/** The ways to set a text: as it is written, then on more lines wherever that is much narrower. */
export function settingsOf(text: string, mostLines: number): TextBlock[] {
  const words = text.split(BREAK)
  let last = blockOf(text.split('\n'))
  const blocks = [last]
  for (let count = last.lines.length + 1; count <= Math.min(mostLines, words.length); count += 1) {
    const block = narrowest(words, count)
    if (block.width < last.width * 0.85) blocks.push((last = block))
  }
  return blocks
}

function narrowest(words: string[], count: number): TextBlock {
  if (count === 1) return blockOf([words.join(' ')])
  return Array.from({ length: words.length - count + 1 }, (_, index) =>
    blockOf([
      words.slice(0, index + 1).join(' '),
      ...narrowest(words.slice(index + 1), count - 1).lines,
    ]),
  ).reduce((best, block) => (block.width < best.width ? block : best))
}
