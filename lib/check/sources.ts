import { LIMITS } from '../interest/limits'
import { refuseIfTooLong, StatementFault } from '../statements/fault'
import { contentsOf, isUnread } from '../statements/formats/formats'
import type { PdfAnswers, UnreadPdf } from '../statements/formats/pdf'
import { isOwnList, wholeList } from '../statements/list'
import type { Statement } from '../statements/statement'

/** What a file holds of one account, or of one table. It is plain data, so a page can keep it and a worker can take it. */
export interface Source {
  /** A table as it is written, or a structured format as our own list. */
  text: string
  fileName?: string
  /** What a list leaves out, and joining needs. */
  account?: string
  format?: string
  /** The visitor's own role for any of a table's columns. */
  columns?: readonly string[]
  /** A PDF's, on the first of its accounts. */
  pages?: number
  isSample?: boolean
}

/** With several files, a message must say which. */
export const inFile = (
  message: string,
  fileName: string | undefined,
  isOneOfMany: boolean,
): string => (isOneOfMany && fileName ? `${fileName.slice(0, 80)}: ${message}` : message)

function refuseIfTooMuch(files: File[], earlier: readonly Source[]): void {
  const names = new Set(earlier.map(({ fileName }) => fileName))
  if (files.length + names.size > LIMITS.files)
    throw new StatementFault(
      `That’s more than ${LIMITS.files} files. Check them a few years at a time.`,
    )
  const sizes = [...files.map(({ size }) => size), ...earlier.map(({ text }) => text.length)]
  if (sizes.length > 1 && sizes.reduce((sum, size) => sum + size) > LIMITS.statementBytes)
    throw new StatementFault('The files must come to 10 MB or less. Export a shorter period.')
}

function sourceOf(content: Statement | string, fileName: string): Source {
  if (typeof content === 'string') return { fileName, text: content }
  const { account, source: format } = content
  return { fileName, text: wholeList(content, { isDescribed: true }), account, format }
}

/** How far the work has got: opening the files, and then reading the pages of any PDFs. */
export interface Progress {
  of: 'file' | 'page'
  done: number
  count: number
}

export interface Opening extends PdfAnswers {
  earlier?: readonly Source[]
  onProgress?(progress: Progress): void
}

async function naming<Result>(
  fileName: string,
  isOneOfMany: boolean,
  work: Promise<Result>,
): Promise<Result> {
  try {
    return await work
  } catch (error) {
    if (!(error instanceof StatementFault)) throw error
    throw new StatementFault(inFile(error.message, fileName, isOneOfMany), error.needs)
  }
}

type Opened = Source | (UnreadPdf & { fileName: string })

const pagesIn = (opened: readonly Opened[]): number =>
  opened.reduce((count, { pages = 0 }) => count + pages, 0)

function refuseIfOverLimits(opened: Opened[]): void {
  refuseIfTooLong(pagesIn(opened))
  const size = opened.reduce((sum, own) => sum + ('text' in own ? own.text.length : 0), 0)
  if (size > 2 * LIMITS.statementBytes)
    throw new StatementFault('The files hold too much once unpacked. Export a shorter period.')
}

async function readPdfs(opened: Opened[], onProgress: Opening['onProgress']): Promise<Source[]> {
  const count = pagesIn(opened.filter((own) => 'read' in own))
  let done = 0
  const onPage = (): void => onProgress?.({ of: 'page', done: done++, count })
  const sources: Source[] = []
  for (const own of opened) {
    if ('text' in own) {
      sources.push(own)
      continue
    }
    const statements = await naming(own.fileName, opened.length > 1, own.read(onPage))
    const [first, ...others] = statements.map((statement) => sourceOf(statement, own.fileName))
    sources.push({ ...first!, pages: own.pages }, ...others)
  }
  return sources
}

/** The earlier sources, and then those of some files. Throws a `StatementFault` at the first that cannot be opened. */
export async function openFiles(
  files: File[],
  { earlier = [], onProgress, ...answers }: Opening = {},
): Promise<Source[]> {
  refuseIfTooMuch(files, earlier)
  const opened: Opened[] = [...earlier]
  for (const [done, file] of files.entries()) {
    const fileName = file.name
    onProgress?.({ of: 'file', done, count: files.length })
    const isOneOfMany = files.length + earlier.length > 1
    for (const content of await naming(fileName, isOneOfMany, contentsOf(file, answers)))
      opened.push(isUnread(content) ? { ...content, fileName } : sourceOf(content, fileName))
    refuseIfOverLimits(opened)
  }
  return readPdfs(opened, onProgress)
}

/** Pasted text, or what an address carries. Each list of ours there is a whole account, and is joined to no other. */
export const sourcesOfTexts = (texts: readonly string[] = []): Source[] =>
  texts
    .filter((text) => text.trim())
    .map((text, index, all) => ({
      text,
      account: all.length > 1 && isOwnList(text) ? `no. ${index + 1}` : undefined,
    }))
