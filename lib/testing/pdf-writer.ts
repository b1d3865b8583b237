import { readFileSync } from 'node:fs'
import { buffer } from 'node:stream/consumers'
import PdfKit from 'pdfkit'

const [SIZE, COLUMN, LEADING, MARGIN] = [8, 4.8, 11, 20]

export interface PdfOptions {
  font?: 'Courier' | 'Helvetica' | 'Times-Roman'
  password?: string
  /** It decides the cipher: RC4 up to 1.5, and AES after that. */
  pdfVersion?: '1.3' | '1.5' | '1.7' | '1.7ext3'
  isSideways?: boolean
}

/** In a proportional font each cell is set by itself, and an amount ends at its last column. */
function setLine(pdf: PDFKit.PDFDocument, line: string, y: number, font: string): void {
  for (const { 0: cell, index } of line.matchAll(font === 'Courier' ? /\S.*/g : /\S+(?: \S+)*/g)) {
    const [, digits] = /^([-+($£]*[\d.,]+[.,]\d\d)\S*(?: [A-Z]{1,2})?$/.exec(cell) ?? []
    const slack = digits ? digits.length * COLUMN - pdf.widthOfString(digits) : 0
    pdf.text(cell, MARGIN + index * COLUMN + slack, y, { lineBreak: false })
  }
}

/** A PDF that looks like some fixed-width text. A form feed starts a page. */
export async function pdfOf(text: string, options: PdfOptions = {}) {
  const { font = 'Helvetica', password, pdfVersion, isSideways } = options
  const pdf = new PdfKit({ autoFirstPage: false, userPassword: password, pdfVersion })
  for (const page of text.split('\f')) {
    const lines = page.split('\n')
    const height = Math.max(842, 2 * MARGIN + lines.length * LEADING)
    pdf
      .addPage({ size: [842, height] })
      .font(font)
      .fontSize(SIZE)
    if (isSideways) pdf.rotate(90, { origin: [421, 421] })
    lines.forEach((line, at) => setLine(pdf, line, MARGIN + at * LEADING, font))
  }
  pdf.end()
  return new Uint8Array(await buffer(pdf))
}

/** Made-up statements whose interest was worked out apart from this code. */
export const savedPdf = (name: string) =>
  new Uint8Array(readFileSync(new URL(`pdfs/${name}.pdf`, import.meta.url)))

export const SIX_MONTHS = ['2025-10', '2025-11', '2025-12', '2026-01', '2026-02', '2026-03']
