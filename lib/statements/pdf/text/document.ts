// All that PDF.js is used for: a file's text, and where on the page each piece of it stands.

import type * as PdfJs from 'pdfjs-dist'
import type { TextContent, TextItem } from 'pdfjs-dist/types/src/display/api'
import { StatementFault } from '../../fault'
import { groupBy } from '../../group-by'
import type { Run } from './lines'

export interface PdfDocument {
  pages: number
  /** Each page's text. It can be read once. */
  read(onPage?: () => void): Promise<Run[][]>
}

/** Some ten times what a dense page has. */
const MOST_CHARACTERS_A_PAGE = 100_000

const DAMAGED = 'That PDF is damaged, or didn’t finish downloading. Download it again.'

function withResolvers<Value>(): PromiseWithResolvers<Value> {
  const settlers = {} as Omit<PromiseWithResolvers<Value>, 'promise'>
  const promise = new Promise<Value>((resolve, reject) => {
    Object.assign(settlers, { resolve, reject })
  })
  return { promise, ...settlers }
}

async function loadPdfJs(): Promise<typeof PdfJs> {
  // Safari lacks this before 17.4, and PDF.js no longer supplies it.
  Promise.withResolvers ??= withResolvers
  const [library] = await Promise.all([
    import('pdfjs-dist/legacy/build/pdf.mjs'),
    // With this loaded it parses on the caller's thread, so ending that thread ends the work.
    import('pdfjs-dist/legacy/build/pdf.worker.mjs'),
  ])
  return library
}

type Placed = Run & { quarterTurns: number }

/** Along its own baseline, so that a page that was printed sideways reads like any other. */
function placed({ str, transform, width }: TextItem, isMonospace: boolean): Placed {
  const [a = 1, b = 0, c = 0, d = 1, x = 0, y = 0] = transform as number[]
  const angle = Math.atan2(b, a)
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)]
  const left = x * cos + y * sin
  return {
    text: str,
    left,
    right: left + width,
    y: x * sin - y * cos,
    size: Math.abs(d * cos - c * sin) || 1,
    isMonospace,
    quarterTurns: Math.round((20 * angle) / Math.PI) / 10,
  }
}

/** Margins carry printers' codes on their side, and a watermark may cross the page. */
function upright(runs: Placed[]): Run[] {
  const lengthOf = (own: Run[]): number => own.reduce((sum, { text }) => sum + text.length, 0)
  const ways = [...groupBy(runs, ({ quarterTurns }) => (quarterTurns + 4) % 4).values()]
  return ways.sort((left, right) => lengthOf(right) - lengthOf(left))[0] ?? []
}

/** `getTextContent` would loop over a stream in a way that Safari cannot, and could not be stopped. */
async function runsOn(page: PdfJs.PDFPageProxy): Promise<Run[]> {
  const reader = (page.streamTextContent() as ReadableStream<TextContent>).getReader()
  const styles: TextContent['styles'] = {}
  const runs: Placed[] = []
  let characters = 0
  for (let { value } = await reader.read(); value; { value } = await reader.read()) {
    Object.assign(styles, value.styles)
    for (const item of value.items) {
      if (!('str' in item) || !item.str.trim()) continue
      characters += item.str.length
      runs.push(placed(item, styles[item.fontName]?.fontFamily === 'monospace'))
    }
    if (characters > MOST_CHARACTERS_A_PAGE)
      throw new StatementFault(`Page ${page.pageNumber} has too much text to be a statement’s.`)
  }
  return upright(runs)
}

async function readPages(document: PdfJs.PDFDocumentProxy, onPage?: () => void): Promise<Run[][]> {
  const pages: Run[][] = []
  try {
    for (let number = 1; number <= document.numPages; number += 1) {
      onPage?.()
      pages.push(await runsOn(await document.getPage(number)))
    }
    return pages
  } catch (error) {
    throw error instanceof StatementFault ? error : new StatementFault(DAMAGED)
  } finally {
    await document.loadingTask.destroy()
  }
}

function lockedFault(password?: string): StatementFault {
  return new StatementFault(
    password
      ? 'That password didn’t open the PDF. Check its capital letters, and try again.'
      : 'This PDF is locked. Enter its password.',
    'password',
  )
}

/** The password is offered only if the file asks for one, since an open file would refuse it. */
export async function openDocument(bytes: Uint8Array, password?: string): Promise<PdfDocument> {
  const { getDocument, PasswordResponses } = await loadPdfJs()
  const task = getDocument({
    data: bytes,
    disableFontFace: true,
    useWorkerFetch: false,
    // Its warnings can quote the file.
    verbosity: 0,
  })
  task.onPassword = (answer: (password: string | Error) => void, reason: number) =>
    answer(password && reason === PasswordResponses.NEED_PASSWORD ? password : new Error())
  try {
    const document = await task.promise
    return { pages: document.numPages, read: (onPage) => readPages(document, onPage) }
  } catch (error) {
    await task.destroy()
    const isLocked = (error as Error).name === 'PasswordException'
    throw isLocked ? lockedFault(password) : new StatementFault(DAMAGED)
  }
}
