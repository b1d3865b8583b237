import { LIMITS } from '../interest/limits'
import { StatementFault } from '../statements/fault'
import { contentsOf } from '../statements/formats/formats'
import { isOwnList, wholeList } from '../statements/list'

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

async function sourcesIn(file: File): Promise<Source[]> {
  const fileName = file.name
  return (await contentsOf(file)).map((content) =>
    typeof content === 'string'
      ? { fileName, text: content }
      : {
          fileName,
          text: wholeList(content, { isDescribed: true }),
          account: content.account,
          format: content.source,
        },
  )
}

/** The earlier sources, and then those of some files. Throws a `StatementFault` at the first that cannot be opened. */
export async function openFiles(
  files: File[],
  { earlier = [], onFile }: { earlier?: readonly Source[]; onFile?(index: number): void } = {},
): Promise<Source[]> {
  refuseIfTooMuch(files, earlier)
  const sources = [...earlier]
  for (const [index, file] of files.entries()) {
    onFile?.(index)
    try {
      sources.push(...(await sourcesIn(file)))
    } catch (error) {
      if (!(error instanceof StatementFault)) throw error
      throw new StatementFault(inFile(error.message, file.name, files.length + earlier.length > 1))
    }
    if (sources.reduce((size, { text }) => size + text.length, 0) > 2 * LIMITS.statementBytes)
      throw new StatementFault('The files hold too much once unpacked. Export a shorter period.')
  }
  return sources
}

/** Pasted text, or what an address carries. Each list of ours there is a whole account, and is joined to no other. */
export const sourcesOfTexts = (texts: readonly string[] = []): Source[] =>
  texts
    .filter((text) => text.trim())
    .map((text, index, all) => ({
      text,
      account: all.length > 1 && isOwnList(text) ? `no. ${index + 1}` : undefined,
    }))
