import { LIMITS } from '../../interest/limits'
import { decode } from '../decode'
import { refuseIfTooLong, StatementFault } from '../fault'
import type { Statement } from '../statement'
import type { PdfAnswers, UnreadPdf } from './pdf'

/** A structured format gives statements. A table gives its text, which the visitor's choices help to read. */
export type Content = Statement | string | UnreadPdf

export const isUnread = (content: Content): content is UnreadPdf =>
  typeof content !== 'string' && 'read' in content

interface StatementFile {
  bytes: Uint8Array
  signature: string
  /** Decoded only if it is asked for. */
  text(): string
  start(): string
}

interface FileFormat {
  name: string
  detect(file: StatementFile): boolean
  /** Its reader is fetched only when such a file arrives. */
  load(file: StatementFile, answers: PdfAnswers): Promise<Content[]>
}

const EXPORT = 'Export the statement from your bank as PDF, CSV, XLSX, OFX or QIF'
const ZIP = 'PK\x03\x04'
const READABLE_PART = /\.(?:pdf|xml|csv|tsv|txt|ofx|qfx|qif|sta|(?:mt)?940)$/i

const refusing = (message: string) => (): Promise<never> =>
  Promise.reject(new StatementFault(message))

/** The first that detects a file reads it. A file is known by its contents, and never by its name. */
const FORMATS: FileFormat[] = [
  {
    name: 'PDF',
    // Some banks' servers put a few bytes before it.
    detect: ({ bytes, signature }) =>
      signature === '%PDF' ||
      (signature !== ZIP &&
        /^[^]{0,1000}%PDF-\d\.\d\s/.test(String.fromCharCode(...bytes.subarray(0, 1024)))),
    load: async ({ bytes }, answers) => [await (await import('./pdf')).openPdf(bytes, answers)],
  },
  {
    name: 'XLS',
    detect: ({ signature }) => signature === '\xd0\xcf\x11\xe0',
    load: refusing(
      'That is an old .xls workbook, or one with a password. Save it as XLSX or CSV, or copy its cells and paste them.',
    ),
  },
  { name: 'XLSX or ZIP', detect: ({ signature }) => signature === ZIP, load: readArchive },
  {
    name: 'empty',
    detect: ({ text }) => text().trim() === '',
    load: refusing('The file is empty.'),
  },
  {
    name: 'MT940',
    detect: ({ start }) => /^:60[FM]:/m.test(start()),
    load: async ({ text }) => (await import('./mt940')).readMt940(text()),
  },
  {
    name: 'binary',
    detect: ({ start }) =>
      /[^\P{Cc}\s\x80-\x9f]/u.test(
        start()
          .replace(/\p{Cc}+$/u, '')
          .slice(0, 200),
      ),
    load: refusing(`That is not a PDF, a text file or a workbook. ${EXPORT}.`),
  },
  {
    name: 'OFX',
    detect: ({ start }) => /<OFX[ >]/i.test(start()),
    load: async ({ text }) => (await import('./ofx')).readOfx(text()),
  },
  {
    name: 'camt',
    detect: ({ start }) => /<(?:\w+:)?BkToCstmr/i.test(start()),
    load: async ({ text }) => (await import('./camt')).readCamt(text()),
  },
  {
    name: 'other markup',
    detect: ({ start }) => /^\s*</.test(start()),
    load: refusing(
      `That is a web page or another kind of XML. ${EXPORT}, or copy its table and paste it.`,
    ),
  },
  { name: 'table or QIF', detect: () => true, load: async ({ text }) => [text()] },
]

/** A workbook, or a bank's bundle of statements. An archive inside one is not opened. */
async function readArchive({ bytes }: StatementFile, answers: PdfAnswers): Promise<Content[]> {
  const { DAMAGED_ARCHIVE, unpack } = await import('./zip')
  const parts = unpack(bytes)
  if (Object.keys(parts).some((name) => /^(?:xl\/|\[Content_Types]|mimetype$)/.test(name)))
    return (await import('./xlsx')).readWorkbook(parts)
  const names = Object.keys(parts).filter((name) => READABLE_PART.test(name))
  const files = names.sort().map((name) => fileOf(parts[name]!))
  if (files.length === 0 || files.some(({ signature }) => signature === ZIP))
    throw new StatementFault(DAMAGED_ARCHIVE)
  if (files.reduce((size, file) => size + file.bytes.length, 0) > LIMITS.statementBytes)
    throw new StatementFault('The files in the ZIP come to over 10 MB. Export a shorter period.')
  refuseIfTooLong(files.filter(({ signature }) => signature === '%PDF').length)
  const contents: Content[] = []
  for (const file of files) contents.push(...(await loadFile(file, answers)))
  return contents
}

function fileOf(bytes: Uint8Array): StatementFile {
  let decoded: string | undefined
  const text = (): string => (decoded ??= decode(bytes))
  const signature = String.fromCharCode(...bytes.subarray(0, 4))
  return { bytes, signature, text, start: () => text().slice(0, 4000) }
}

const loadFile = (file: StatementFile, answers: PdfAnswers): Promise<Content[]> =>
  FORMATS.find(({ detect }) => detect(file))!.load(file, answers)

/** Throws a `StatementFault` for a file that cannot be read. */
export async function contentsOf(file: Blob, answers: PdfAnswers = {}): Promise<Content[]> {
  if (file.size > LIMITS.statementBytes)
    throw new StatementFault('The file must be 10 MB or less. Export a shorter period.')
  return loadFile(fileOf(new Uint8Array(await file.arrayBuffer())), answers)
}
