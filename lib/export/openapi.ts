import type { Calculator } from '../calculator/calculator'
import { LETTERS, optionalSets, ownNames } from '../calculator/parameters'
import { MOST_FIGURES, quotedFields } from '../calculator/quoted-field'
import { isRate } from '../calculator/values'
import { CHECK_FIELDS } from '../check/fields'
import type { Field } from '../input/field'
import { ANSWER, CHECK, type Json, PROBLEM, STRING, STRINGS } from './openapi-schemas'

export const MEDIA_TYPES = {
  json: 'application/json',
  csv: 'text/csv',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
} as const

export type FileKind = keyof typeof MEDIA_TYPES
const reference = (path: string): Json => ({ $ref: `#/components/${path}` })

const UNITS: Record<Field['kind'], string> = {
  money: 'An amount.',
  percent: 'In percent.',
  number: 'A number.',
  choice: '',
  date: 'YYYY-MM-DD.',
  text: 'Any short text.',
  period: 'YYYY or YYYY-MM.',
  lines: 'One on each line.',
}

/** The API's description, made from the same definitions that answer its requests. */
export function openApiDocument({
  calculators,
  siteUrl,
}: {
  calculators: Calculator[]
  siteUrl: string
}): Json {
  const paths = calculators.flatMap((calculator) =>
    (Object.keys(MEDIA_TYPES) as FileKind[]).map((kind) => [
      `/api/v1/${calculator.topic}${kind === 'json' ? '' : `.${kind}`}`,
      pathItem({ calculator, kind }),
    ]),
  )
  return {
    openapi: '3.1.0',
    info: {
      title: 'Plain Interest',
      version: '1',
      description:
        'Takes the same parameters as the site’s links, read as typed text under `locale`. A request with none of a calculator’s own inputs gets its example. Every number in `results` is a decimal string.',
    },
    servers: [{ url: siteUrl }],
    security: [],
    paths: { ...Object.fromEntries(paths), '/api/v1/check': { post: checkOperation() } },
    components: {
      schemas: { Answer: ANSWER, Check: CHECK, Problem: PROBLEM },
      responses: {
        Refused: {
          description: 'An input is missing, unreadable or past a limit.',
          content: { 'application/problem+json': { schema: reference('schemas/Problem') } },
        },
      },
    },
  }
}

function checkOperation(): Json {
  const fields = Object.entries(CHECK_FIELDS).map(([name, field]) => [name, fieldSchema(field)])
  const file = { type: 'array', items: { ...STRING, contentMediaType: 'application/octet-stream' } }
  const password = {
    ...STRING,
    format: 'password',
    description: 'For a locked PDF. It is not kept.',
  }
  const schema = {
    type: 'object',
    required: ['file'],
    properties: { file, password, ...Object.fromEntries(fields) },
  }
  return {
    operationId: 'post-check',
    summary: 'Check the interest in one or more statement files',
    tags: ['Statement check'],
    requestBody: { required: true, content: { 'multipart/form-data': { schema } } },
    responses: {
      200: {
        description: 'Every account in the files.',
        content: { [MEDIA_TYPES.json]: { schema: reference('schemas/Check') } },
      },
      400: reference('responses/Refused'),
    },
  }
}

function pathItem({ calculator, kind }: { calculator: Calculator; kind: FileKind }): Json {
  const schemas = parameterSchemas({ calculator, kind })
  const body =
    kind === 'json'
      ? {
          schema: {
            allOf: [
              reference('schemas/Answer'),
              { type: 'object', properties: { results: resultsSchema(calculator) } },
            ],
          },
        }
      : {}
  const operation = (method: string): Json => ({
    operationId: `${method}-${calculator.topic}-${kind}`,
    summary: `${calculator.name}, as ${kind.toUpperCase()}`,
    tags: [calculator.name],
    responses: {
      200: { description: 'The answer.', content: { [MEDIA_TYPES[kind]]: body } },
      400: reference('responses/Refused'),
    },
  })
  const get = {
    ...operation('get'),
    parameters: Object.entries(schemas).map(([name, { description, ...schema }]) => ({
      name,
      in: 'query',
      description,
      schema,
    })),
  }
  const long = Object.keys(calculator.fields).find(
    (name) => calculator.fields[name]!.kind === 'lines',
  )
  const requestBody = {
    content: {
      'application/x-www-form-urlencoded': { schema: { type: 'object', properties: schemas } },
      'multipart/form-data': {
        schema: {
          type: 'object',
          properties: {
            ...schemas,
            ...(long && {
              [long]: {
                ...STRING,
                contentMediaType: 'application/octet-stream',
                description: 'A statement file.',
              },
            }),
          },
        },
      },
    },
  }
  return { get, ...(long && { post: { ...operation('post'), requestBody } }) }
}

function parameterSchemas({
  calculator,
  kind,
}: {
  calculator: Calculator
  kind: FileKind
}): Record<string, Json> {
  const own = Object.fromEntries(
    Object.entries(calculator.fields).map(([name, field]) => [name, fieldSchema(field)]),
  )
  if (kind !== 'json') return own
  const { quotedAs } = quotedFields(calculator, Object.keys(calculator.results)[0]!)
  const others = LETTERS.flatMap((letter) =>
    ownNames(calculator).map((name) => [
      `${letter}.${name}`,
      {
        ...own[name],
        default: undefined,
        description: `Replaces \`${name}\` in scenario ${letter.toUpperCase()}.`,
      },
    ]),
  )
  return {
    ...own,
    ...Object.fromEntries(others),
    ...withoutSchemas(calculator),
    quoted: {
      ...STRINGS,
      maxItems: MOST_FIGURES,
      description: 'Figures from one lender, to explain.',
    },
    ...(quotedAs && {
      quotedAs: {
        ...STRINGS,
        items: { ...STRING, enum: quotedAs.options!.map(({ value }) => value) },
        description: 'What each of those is, in the same order.',
      },
    }),
    open: {
      ...STRINGS,
      description: 'Years of the schedule to list period by period: positions from 1, or `all`.',
    },
  }
}

function withoutSchemas(calculator: Calculator): Record<string, Json> {
  const sets = optionalSets(calculator)
  return Object.fromEntries(
    (sets.length > 0 ? LETTERS : []).map((letter) => [
      `${letter}.without`,
      {
        ...STRINGS,
        items: { ...STRING, enum: sets },
        description: `The first scenario’s rows that scenario ${letter.toUpperCase()} leaves out.`,
      },
    ]),
  )
}

function fieldSchema({
  label,
  kind,
  hint,
  options,
  neutral,
  rows,
  required,
  applies,
  infer,
  units,
}: Field): Json {
  const need = required && (applies ? 'Required where it applies.' : 'Required.')
  const description = [
    `${units?.plainLabel ?? label}.`,
    UNITS[kind],
    hint,
    rows ? `Repeated, once for each ${rows.noun}.` : need,
  ]
    .filter(Boolean)
    .join(' ')
  if (rows) return { ...STRINGS, description }
  return {
    ...STRING,
    description,
    ...(options && {
      enum: options.map(({ value }) => value),
      default: infer ? undefined : neutral,
    }),
  }
}

function resultsSchema({ results }: Calculator): Json {
  const decimal = { ...STRING, pattern: '^-?\\d+(\\.\\d+)?$' }
  const properties = Object.entries(results).map(([name, { label, kind }]) => [
    name,
    { ...decimal, description: isRate(kind) ? `${label}, in percent.` : `${label}.` },
  ])
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    additionalProperties: decimal,
  }
}
