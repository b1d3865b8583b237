/** @param {number[]} values */
export function median(values) {
  return values.toSorted((left, right) => left - right)[Math.floor(values.length / 2)] ?? NaN
}

/**
 * Prints a Markdown table.
 *
 * @param {{ title: string, headings: string[], rows: (string | number)[][] }} table
 */
export function report({ title, headings, rows }) {
  const lines = [headings, headings.map(() => '---'), ...rows].map(
    (cells) => `| ${cells.join(' | ')} |`,
  )
  console.log(`\n## ${title}\n\n${lines.join('\n')}`)
}

/**
 * @param {string} url
 * @param {string | Uint8Array} [file] To upload.
 */
export async function timeRequest(url, file) {
  const form = new FormData()
  if (file) form.set('file', new File([Buffer.from(file)], 'statement'))
  const start = performance.now()
  const response = await fetch(url, file ? { method: 'POST', body: form } : {})
  const body = Buffer.from(await response.arrayBuffer())
  return { milliseconds: performance.now() - start, status: response.status, body }
}
