// A PDF has no lines or columns, only pieces of text at positions.

import { plainCharacters } from '../../../input/characters'
import { groupBy } from '../../group-by'
import { decimalMarkIn, tokensIn, type Typeset } from './scan'
import type { Span, Token } from './tokens'
import { columnByColumn } from './two-columns'

/** A piece of text. `y` is its baseline, and grows down the page. */
export interface Run extends Span {
  text: string
  y: number
  size: number
  isMonospace?: boolean
}

export interface Line {
  /** Its position among all the file's lines. */
  at: number
  page: number
  y: number
  size: number
  tokens: Token[]
}

/** In font sizes. A wider gap than `word` is a space, and a wider one than `cell` parts two cells. */
const GAPS = { word: 0.13, cell: 0.72, baseline: 0.42 }

/** Rules and leaders that are drawn with characters. */
const RULING = /[._¬=*~-]{3,}|(?: \.){3,}|[|¦│─_]+/g

/** Between two dates that are set as fields of their own. */
const GLUED = /(?<=\d|^)through(?=[A-Z]|$)/

function byBaseline(runs: Run[]): Run[][] {
  const lines: Run[][] = []
  for (const run of runs.toSorted((one, other) => one.y - other.y)) {
    const line = lines.at(-1)
    const [first] = line ?? []
    if (line && first && run.y - first.y <= GAPS.baseline * Math.min(first.size, run.size))
      line.push(run)
    else lines.push([run])
  }
  return lines.map((line) => line.sort((one, other) => one.left - other.left))
}

/** Roughly, in a proportional font. */
function widthOf(character: string): number {
  if (character >= '0' && character <= '9') return 0.556
  if (' .,:/()-Iijlft'.includes(character)) return 0.29
  return character >= 'A' && character <= 'Z' ? 0.68 : 0.54
}

/** A run says only where it starts and ends, so its characters share that out. */
function append(typeset: Typeset, { text, left, right, isMonospace }: Run): void {
  const characters = plainCharacters(text).replace(GLUED, ' $& ').split('')
  const widths = characters.map((character) => (isMonospace ? 1 : widthOf(character)))
  const scale = (right - left) / widths.reduce((sum, width) => sum + width, 0)
  let x = left
  for (const width of widths) typeset.spans.push({ left: x, right: (x += width * scale) })
  typeset.text += characters.join('')
}

/** One text, with a tab between cells. */
function typeset(runs: Run[]): Typeset {
  const line: Typeset = { text: '', spans: [] }
  let last: Run | undefined
  for (const run of runs) {
    // Bold can be faked by printing twice.
    if (last?.text === run.text && run.left - last.left < 0.2 * run.size) continue
    const gap = last ? (run.left - last.right) / Math.min(run.size, last.size) : 0
    if (last && (gap > GAPS.word || gap < -GAPS.cell)) {
      line.text += Math.abs(gap) > GAPS.cell ? '\t' : ' '
      line.spans.push({ left: last.right, right: run.left })
    }
    append(line, run)
    last = run
  }
  return { ...line, text: line.text.replace(RULING, (rule) => '\t'.repeat(rule.length)) }
}

/** Every line that has something on it, in the order of reading. */
export function linesOf(pages: Run[][]): Line[] {
  const set = pages.flatMap((runs, index) =>
    byBaseline(runs).map((line) => ({
      page: index + 1,
      y: line[0]!.y,
      size: line.reduce((least, { size }) => Math.min(least, size), Infinity),
      ...typeset(line),
    })),
  )
  const mark = decimalMarkIn(set.map(({ text }) => text))
  const lines = set
    .map(({ page, y, size, ...own }) => ({ page, y, size, tokens: tokensIn(own, mark, size) }))
    .filter(({ tokens }) => tokens.length > 0)
  return [...groupBy(lines, ({ page }) => page).values()]
    .flatMap(columnByColumn)
    .map((line, at) => ({ ...line, at }))
}

/** How far apart two lines are, in font sizes. */
export function spacing(one: Line, other: Line): number {
  if (one.page !== other.page) return Infinity
  return Math.abs(other.y - one.y) / Math.max(one.size, other.size)
}
