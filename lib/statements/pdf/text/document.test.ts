import { expect, onTestFinished, test } from 'vitest'
import { pdfOf } from '../../../testing/pdf-writer'
import { openDocument } from './document'

function remove(owner, name) {
  const descriptor = Object.getOwnPropertyDescriptor(owner, name)
  delete owner[name]
  onTestFinished(() => void Object.defineProperty(owner, name, descriptor))
}

test('a PDF is read without the functions that came to Safari in 17.4', async () => {
  const bytes = new Uint8Array(await pdfOf('Opening balance'))
  remove(Promise, 'withResolvers')
  remove(ArrayBuffer.prototype, 'transfer')
  remove(ArrayBuffer.prototype, 'transferToFixedLength')
  const [runs] = await (await openDocument(bytes)).read()
  expect(runs.map(({ text }) => text).join(' ')).toBe('Opening balance')
})
