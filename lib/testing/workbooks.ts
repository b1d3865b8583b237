import { strToU8, zipSync } from 'fflate'

const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships'
const relations = (targets) =>
  `<Relationships>${targets.map(([type, target], index) => `<Relationship Id="r${index}" Type="${RELATION}/${type}" Target="${target}"/>`).join('')}</Relationships>`

/** A workbook written by hand, for what no library would write. Each sheet is the XML of its rows. */
export function rawWorkbook({ sheets, strings = [], formats = [], listed = [...sheets.keys()] }) {
  const parts = {
    '[Content_Types].xml':
      '<Types><Default Extension="xml" ContentType="application/xml"/></Types>',
    '_rels/.rels': relations([['officeDocument', 'xl/workbook.xml']]),
    'xl/_rels/workbook.xml.rels': relations([
      ...sheets.map((_, index) => ['worksheet', `worksheets/sheet${index}.xml`]),
      ['sharedStrings', 'sharedStrings.xml'],
      ['styles', 'styles.xml'],
    ]),
    'xl/workbook.xml': `<workbook><sheets>${listed.map((part, index) => `<sheet name="S${index}" sheetId="${index + 1}" r:id="r${part}"/>`).join('')}</sheets></workbook>`,
    'xl/sharedStrings.xml': `<sst>${strings.map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${formats.map((code, index) => `<numFmt numFmtId="${164 + index}" formatCode="${code.replaceAll('"', '&quot;')}"/>`).join('')}</numFmts><cellXfs><xf numFmtId="0"/>${formats.map((_, index) => `<xf numFmtId="${164 + index}"/>`).join('')}</cellXfs></styleSheet>`,
    ...Object.fromEntries(
      sheets.map((rows, index) => [
        `xl/worksheets/sheet${index}.xml`,
        `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
      ]),
    ),
  }
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])),
  )
}

/** A row's XML. A number is a value, a text is written inline, and an array is a cell's attributes and contents. */
export function rawRow(number, cells) {
  const written = cells.map((cell, column) => {
    const [attributes, contents] = Array.isArray(cell)
      ? cell
      : typeof cell === 'number'
        ? ['', `<v>${cell}</v>`]
        : ['t="inlineStr"', `<is><t>${cell}</t></is>`]
    return `<c r="${String.fromCharCode(65 + column)}${number}" ${attributes}>${contents}</c>`
  })
  return `<row r="${number}">${written.join('')}</row>`
}

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))
const FAR_CORNER = '<row r="10500"><c r="BZ10500"><v>1</v></c></row>'

/** Small files that stand for more than a server's memory. */
export const VAST_WORKBOOKS = {
  'one long text in every row': () =>
    rawWorkbook({
      strings: ['x '.repeat(16_000)],
      sheets: [times(10_000, (row) => rawRow(row + 1, [['t="s"', '<v>0</v>']])).join('')],
    }),
  'a far corner on each of 100 sheets': () => rawWorkbook({ sheets: times(100, () => FAR_CORNER) }),
  'one sheet that is listed 100 times': () =>
    rawWorkbook({ sheets: [FAR_CORNER], listed: times(100, () => 0) }),
}
