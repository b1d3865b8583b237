import { openDocument } from '../pdf/text/document'
import type { Order } from '../pdf/text/printed-date'
import { readPdf } from '../pdf/read-pdf'
import type { Statement } from '../statement'

/** What a PDF may need of the visitor before it can be read. */
export interface PdfAnswers {
  password?: string
  dateOrder?: Order
}

/** Its pages are counted before any is read, so that too many are refused at once. */
export interface UnreadPdf {
  pages: number
  read(onPage?: () => void): Promise<Statement[]>
}

export async function openPdf(bytes: Uint8Array, answers: PdfAnswers): Promise<UnreadPdf> {
  const { pages, read } = await openDocument(bytes, answers.password)
  return { pages, read: async (onPage) => readPdf(await read(onPage), answers.dateOrder) }
}
