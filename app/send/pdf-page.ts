import type { StatementFault } from '@/lib/statements/fault'
import { formAgain, ORDER_BUTTONS } from './correction-page'
import { escaped, plainPage } from './plain-page'

const FILES =
  '<label>Choose the file again, since we didn’t keep it <input type="file" name="file" multiple required></label>'
const password = (label: string): string =>
  `<label>${label} <input type="password" name="password" autocomplete="off"></label>`

/** What a PDF needs, asked without scripts. A password that was sent is never written back. */
export function pdfPage(
  needs: NonNullable<StatementFault['needs']>,
  message: string,
  parameters: URLSearchParams,
): Response {
  const pairs = [...parameters].filter(([name]) => name !== needs && name !== 'file')
  if (needs === 'typing')
    return plainPage(
      400,
      'We couldn’t use that file',
      `<p>${escaped(message)}</p><p><a href="/daily-interest?solve=rate">Type in my statement</a></p>`,
    )
  if (needs === 'dateOrder') {
    const controls = [FILES, password('Its password, if it has one'), ORDER_BUTTONS]
    return plainPage(400, 'Which way do the dates go?', formAgain(message, controls, pairs))
  }
  const note = '<p>With scripts off, the password is sent to us to open the file, and not kept.</p>'
  const controls = [FILES, password('Password'), note, '<button>Open it</button>']
  return plainPage(400, 'What’s the PDF’s password?', formAgain(message, controls, pairs))
}
