import { accept, type Reading, reject } from '../input/reading'
import { LIMITS } from '../interest/limits'
import { decode } from './decode'
import { faultAsReading } from './fault'
import { asTable } from './formats/plain-rows'

const EXPORT = 'Export the statement from your bank as CSV, XLSX, OFX or QIF'

/** Any statement file, as the text of a table. A format's reader is loaded only when it is needed. */
export async function readStatementFile(file: Blob): Promise<Reading<string>> {
  if (file.size > LIMITS.statementBytes)
    return reject('The file must be 10 MB or less. Export a shorter period.')
  const bytes = new Uint8Array(await file.arrayBuffer())
  const signature = String.fromCharCode(...bytes.subarray(0, 4))
  if (signature === '%PDF')
    return reject(`A PDF cannot be read here. ${EXPORT}, or copy its table and paste it.`)
  if (signature === '\xd0\xcf\x11\xe0')
    return reject(
      `That is an old .xls workbook, or one with a password. Save it as XLSX or CSV, or copy its cells and paste them.`,
    )
  try {
    if (signature === 'PK\x03\x04')
      return accept(await (await import('./formats/xlsx')).workbookAsText(bytes))
    const text = decode(bytes)
    const start = text.slice(0, 4000)
    if (text.trim() === '') return reject('The file is empty.')
    if (
      /[^\P{Cc}\s\x80-\x9f]/u.test(start.replace(/\p{Cc}+$/u, '').slice(0, 200)) &&
      !/:20:/.test(start)
    )
      return reject(`That is not a text file or a workbook. ${EXPORT}.`)
    if (/<OFX>/i.test(start)) return accept(asTable((await import('./formats/ofx')).readOfx(text)))
    if (/<(?:\w+:)?BkToCstmr/i.test(start))
      return accept(asTable((await import('./formats/camt')).readCamt(text)))
    if (/^\s*</.test(start))
      return reject(
        `That is a web page or another kind of XML. ${EXPORT}, or copy its table and paste it.`,
      )
    if (/^\s*!(?:Type|Account|Option|Clear)/i.test(start))
      return accept(asTable((await import('./formats/qif')).readQif(text)))
    if (/^:60[FM]:/m.test(start))
      return accept(asTable((await import('./formats/mt940')).readMt940(text)))
    return accept(text)
  } catch (error) {
    return faultAsReading(error)
  }
}
