// A record of what each release answered, and so of what its users were promised. It is no proof
// that a figure is right: `lib/testing/cases` has the independent values. A line of the record may
// change only to correct a wrong result, or a rate that its own answer called a guess.
import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { interestExports, promisesFor } from '@/lib/testing/released/promises'
import { GET } from './[file]/route'

const linesOf = (file) => readFileSync(`lib/testing/released/${file}`, 'utf8').trim().split('\n')

function get(path) {
  const url = new URL(path, 'http://localhost')
  return GET(new Request(url), { params: { file: url.pathname.split('/').at(-1) } })
}

describe.each(['b91568d', 'bfd8cd1'])('release %s', (release) => {
  test.each(linesOf(`${release}-answers.jsonl`).map((line) => JSON.parse(line)))(
    '$link answers as released',
    async ({ keys, ...released }) => {
      const now = await promisesFor(released.link, get)
      expect(now).toMatchObject(released)
      expect(now.keys.split(' ')).toEqual(expect.arrayContaining(keys.split(' ')))
    },
  )

  test('lib/interest still has every export that was released', async () => {
    const now = await interestExports()
    expect(linesOf(`${release}-exports.txt`).filter((name) => !now.includes(name))).toEqual([])
  })
})
