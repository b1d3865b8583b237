import { expect, test } from 'vitest'
import { VAST_WORKBOOKS } from '../../testing/workbooks'
import { readStatementFile } from '../read-file'

test.each(Object.entries(VAST_WORKBOOKS))('a workbook with %s is refused', async (_, make) => {
  const bytes = make()
  expect(bytes.length).toBeLessThan(130_000)
  expect((await readStatementFile(new Blob([bytes]))).message).toMatch(/10 MB|too many/)
})
