import * as fc from 'fast-check'
import PDFDocument from 'pdfkit'
import { describe, expect, test } from 'vitest'
import { compare } from '../calculator/comparison/compare'
import { chartOf, glanceOf } from '../calculator/pictures'
import { rowsOf } from '../chart/lettering'
import { plotGeometry } from '../chart/plot-geometry'
import { pictureLinks } from '../testing/picture-links'
import { faultsOf, pointsOfPath } from '../testing/picture-rules'
import { CALCULATORS, evaluatePath } from './all'

function picturesOf(link) {
  const { solved } = evaluatePath(link)
  const comparison = compare(solved)
  return {
    glance: glanceOf(solved.first, comparison),
    plot: chartOf(solved.first, comparison),
    notation: solved.first.form.context.format,
    isCompared: Boolean(comparison),
  }
}

// Adobe's own widths. The page's `font-size-adjust` makes 13 pixels of Helvetica 12.2.
const ruler = new PDFDocument().fontSize(12.2)
const widthOf = (text, isBold) =>
  ruler.font(isBold ? 'Helvetica-Bold' : 'Helvetica').widthOfString(text.replaceAll('−', '+'))

/** A lettering at its narrowest, and then as wide and as tall as a guide or a rate's page draws it. */
const sizesFor = ({ gutter, widths }) => [
  [widths[0] - 14 - gutter, 210],
  [widths[0] - 14 - gutter, 304],
  [widths[0] + 30 - gutter, 210],
  [560, 210],
  [620, 260],
  [1000, 304],
  ...(widths[0] === 288 ? [[430 / 1.7, 210]] : []),
]

function pictureAt({ shapes, labels, dots, events }, [width, height]) {
  const scaled = ([x, y]) => [(x * width) / 100, (y * height) / 100]
  const boxesOf = (label) =>
    rowsOf(label).map(({ text, x, y }) => {
      const [across, down] = scaled(label.at)
      const size = widthOf(text, label.tone)
      const left = across + x - size * { start: 0, middle: 0.5, end: 1 }[label.anchor]
      return { left, right: left + size, top: down + y, bottom: down + y + 15 }
    })
  return {
    width,
    height,
    traces: shapes.map(({ tone, line, area }) => ({
      tone,
      line: pointsOfPath(line).map(scaled),
      area: area && pointsOfPath(area).map(scaled),
    })),
    labels: labels.map((label) => ({
      ...label,
      text: label.lines.join(' '),
      boxes: boxesOf(label),
    })),
    dots: dots.map(({ at, leadsTo }) => ({ at: scaled(at), leadsTo: leadsTo && scaled(leadsTo) })),
    events: events.map(scaled),
  }
}

function expectClearLabels(plot, notation, link) {
  const { letterings, ...drawn } = plotGeometry(plot, notation)
  expect(letterings.flatMap(({ widths }) => widths)).toEqual([288, 328, 358, 480])
  for (const lettering of letterings) expectClearLettering(plot, { ...drawn, ...lettering }, link)
}

function expectClearLettering(plot, geometry, link) {
  const { labels, key } = geometry
  const said = [
    ...labels.map(({ lines }) => lines.join(' ')),
    ...key.traces.map(({ name }) => name),
    ...key.marks.map(({ label }) => label),
  ]
  const wanted = [
    ...(plot.traces.length > 1 ? plot.traces.map(({ name }) => name) : []),
    ...plot.marks.map(({ label }) => label.replaceAll('\n', ' ')),
  ]
  expect.soft(said.sort(), link).toEqual(wanted.sort())
  const faults = sizesFor(geometry).flatMap((size) =>
    faultsOf(pictureAt(geometry, size)).map((fault) => `${fault} at ${size.join(' × ')}`),
  )
  expect.soft(faults, link).toEqual([])
}

const NAMES = [
  ['Ally', 'Credit union', 'Dealer', 'My bank'],
  [
    'First Commonwealth Bank',
    'W'.repeat(24),
    'Wells Fargo 30-year 6.1%',
    'a b c d e f g h i j k l.',
  ],
]

describe.each(CALCULATORS)('$topic', (calculator) => {
  test('has an example whose pictures show something', () => {
    const { glance, plot } = picturesOf(`/${calculator.topic}`)
    expect([glance, plot]).not.toContain(undefined)
  })

  test('says every name and mark once, on what it names and clear of all else', async () => {
    const { seed } = fc.readConfigureGlobal()
    for (const link of await pictureLinks(calculator, {
      count: Number(process.env.RUNS ?? 16),
      seed,
    })) {
      const { plot, notation, isCompared } = picturesOf(link)
      if (!plot) continue
      expectClearLabels(plot, notation, link)
      for (const names of isCompared ? NAMES : []) {
        const traces = plot.traces.map((trace, index) => ({ ...trace, name: names[index] }))
        expectClearLabels({ ...plot, traces }, notation, link)
      }
    }
  })
})

test.each(['/mortgage', '/compound-interest', '/loan', '/retirement'])(
  '%s needs no key on a wide screen',
  (link) => {
    const { plot, notation } = picturesOf(link)
    expect(plotGeometry(plot, notation).letterings.at(-1).key).toEqual({ traces: [], marks: [] })
  },
)

test('the rules catch a label that is out of place', () => {
  const level = (y) => [
    [0, y],
    [200, y],
  ]
  const faultsWith = (tone, top) =>
    faultsOf({
      width: 200,
      height: 200,
      traces: [
        { tone: 'line', line: level(50) },
        { tone: 'area', line: level(100), area: [...level(100), ...level(200).reverse()] },
      ],
      labels: [{ tone, text: 'A', boxes: [{ left: 20, right: 40, top, bottom: top + 15 }] }],
      dots: [{ at: [150, 50] }],
      events: [],
    }).join()
  expect([faultsWith('line', 32), faultsWith('area', 140)]).toEqual(['', ''])
  expect(faultsWith('line', 45)).toMatch(/crosses a line/)
  expect(faultsWith('line', 82)).toMatch(/nearer to another line/)
  expect(faultsWith('area', 70)).toMatch(/not inside its area/)
  expect(faultsWith(undefined, 32)).toMatch(/far from any dot/)
})
