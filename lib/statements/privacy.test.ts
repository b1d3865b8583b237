import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { parameterNames, splitName } from '../calculator/parameters'
import { CALCULATORS } from '../topics/all'
import { PRIVATE_PARAMETERS, STATEMENT_PARAMETERS } from './privacy'

test('every parameter that can hold a statement is listed', () => {
  const long = CALCULATORS.flatMap((calculator) =>
    parameterNames(calculator).filter(
      (name) => calculator.fields[splitName(name).name]?.kind === 'lines',
    ),
  )
  expect(new Set(long)).toEqual(new Set(STATEMENT_PARAMETERS))
})

test('nginx keeps the same parameters out of its cache', () => {
  const [, names] = /~\[\?&\]\((.*)\)= off;/.exec(readFileSync('docs/nginx.conf', 'utf8'))
  expect(names.replaceAll('\\.', '.').split('|')).toEqual(PRIVATE_PARAMETERS)
})
