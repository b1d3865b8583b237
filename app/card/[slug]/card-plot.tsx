import type { ReactElement } from 'react'
import { type Key, type Label, LEAST_HEIGHT, type Lettering, rowsOf } from '@/lib/chart/lettering'
import type { Notation, Plot, Point, Tone, Trace } from '@/lib/chart/model'
import { SHARE_BEFORE } from '@/lib/chart/places'
import { type PlotGeometry, plotGeometry, tickAnchor } from '@/lib/chart/plot-geometry'
import { LINE_HEIGHT } from '@/lib/chart/text'
import { drawable } from './card-text'

export const CARD_COLORS: Record<Tone | 'ink' | 'paper' | 'rule', string> = {
  accent: '#0b6154',
  second: '#9a5200',
  third: '#3a5f94',
  fourth: '#8a3f7c',
  fifth: '#66691a',
  muted: '#545c61',
  ink: '#1c2022',
  paper: '#fcfbf8',
  rule: '#dcdad2',
}

/** Text is this much larger than on the page, and the plot at least as much. */
const ZOOM = 1.7
const WIDTH = 430
const HEIGHT = LEAST_HEIGHT * ZOOM
const TEXT_BOX = 500
const DASHES = { area: 'none', dashed: '12 7', dotted: '4 5', 'dash-dot': '19 5 4 5' }

const inPixels = ([x, y]: Point): Point => [(x * WIDTH) / 100, (y * HEIGHT) / 100]

const stretched = (path: string): string =>
  path.replace(/([\d.-]+) ([\d.-]+)/g, (_, x: string, y: string) =>
    inPixels([Number(x), Number(y)]).join(' '),
  )

/** The page's geometry again. The image renderer draws no SVG text, so words are laid over it. */
export function CardPlot({ plot, notation }: { plot: Plot; notation: Notation }): ReactElement {
  const geometry = plotGeometry(plot, notation)
  const { ticks, gutter, letterings } = geometry
  const narrowest = letterings[0]!
  // A currency whose sign the fonts lack is shown by its code.
  const withCode = (label: string): string =>
    drawable(label) === label.replace(/\s/g, ' ')
      ? label
      : `${notation.currency} ${drawable(label)}`
  const codeWidth = ticks.y.some(({ label }) => withCode(label) !== label) ? 30 : 0
  const words = [
    ...ticks.y.map(({ at, label }) => tickLabel([-2, at], 'end', withCode(label))),
    ...ticks.x.map((tick) => tickLabel([tick.at, 106], tickAnchor(tick), tick.label)),
    ...narrowest.labels,
  ]
  return (
    <div
      style={{
        display: 'flex',
        flexDirection: 'column',
        position: 'relative',
        width: WIDTH,
        paddingTop: HEIGHT + 46,
        flexShrink: 0,
        marginLeft: gutter * ZOOM + codeWidth + 24,
      }}
    >
      {drawing(geometry, narrowest)}
      {words.flatMap(rowElements)}
      <CardKey {...narrowest.key} />
    </div>
  )
}

function tickLabel(at: Point, anchor: Label['anchor'], text: string): Label {
  const box = { left: 0, right: 0, top: -LINE_HEIGHT / 2, bottom: LINE_HEIGHT / 2 }
  return { at, anchor, box, lines: [text], tone: 'muted' }
}

/** The renderer takes only plain elements inside an SVG, so these are called and not mounted. */
function drawing({ ticks, shapes }: PlotGeometry, { dots, labels }: Lettering): ReactElement {
  const { rule, paper, ink } = CARD_COLORS
  return (
    <svg
      width={WIDTH + 20}
      height={HEIGHT + 20}
      viewBox={`-10 -10 ${WIDTH + 20} ${HEIGHT + 20}`}
      style={{ position: 'absolute', left: -10, top: -10 }}
    >
      {ticks.y.map(({ at }) => (
        <path key={at} d={stretched(`M0 ${at} 100 ${at}`)} stroke={rule} strokeWidth={2} />
      ))}
      {labels.map(({ at, box }, index) => (
        <rect
          key={index}
          x={inPixels(at)[0] + box.left * ZOOM}
          y={inPixels(at)[1] + box.top * ZOOM}
          width={(box.right - box.left) * ZOOM}
          height={(box.bottom - box.top) * ZOOM}
          fill={paper}
        />
      ))}
      {shapes.map(({ line, area, ...look }, index) => (
        <g key={index}>{shape(look, stretched(line), area && stretched(area))}</g>
      ))}
      {dots.map(({ at, leadsTo = at, isHollow }, index) => (
        <g key={index}>
          <path
            d={stretched(`M${at.join(' ')} ${leadsTo.join(' ')}`)}
            stroke={ink}
            strokeWidth={1.5}
          />
          {dot(inPixels(at), isHollow)}
        </g>
      ))}
    </svg>
  )
}

function shape(
  { tone, style }: Pick<Trace, 'tone' | 'style'>,
  line: string,
  area = 'M0 0',
): ReactElement {
  return (
    <g>
      <path d={area} fill={CARD_COLORS[tone]} fillOpacity={0.17} />
      <path
        d={line}
        fill="none"
        stroke={CARD_COLORS[tone]}
        strokeWidth={4}
        strokeDasharray={DASHES[style ?? 'area']}
      />
    </g>
  )
}

function dot([x, y]: Point, isHollow = false): ReactElement {
  const { ink, paper } = CARD_COLORS
  return <circle cx={x} cy={y} r={6} fill={isHollow ? paper : ink} stroke={ink} strokeWidth={2} />
}

function rowElements(label: Label, index: number): ReactElement[] {
  const { at, anchor, tone } = label
  const [left, top] = inPixels(at)
  return rowsOf(label).map(({ text, x, y }, row) => (
    <div
      key={`${index} ${row}`}
      style={{
        position: 'absolute',
        display: 'flex',
        width: TEXT_BOX,
        left: left + x * ZOOM - TEXT_BOX * SHARE_BEFORE[anchor],
        top: top + y * ZOOM,
        justifyContent: { start: 'flex-start', middle: 'center', end: 'flex-end' }[anchor],
        fontSize: 13 * ZOOM,
        lineHeight: 1.15,
        color: CARD_COLORS[tone ?? 'ink'],
      }}
    >
      {drawable(text)}
    </div>
  ))
}

function CardKey({ traces, marks }: Key): ReactElement {
  const entry = { display: 'flex', alignItems: 'center', gap: 8 }
  return (
    <div
      style={{ display: 'flex', flexWrap: 'wrap', columnGap: 22, fontSize: 20, lineHeight: 1.1 }}
    >
      {traces.map((trace, index) => (
        <div key={index} style={{ ...entry, color: CARD_COLORS[trace.tone] }}>
          <svg width={44} height={18}>
            {trace.style === 'area'
              ? shape(trace, 'M0 2H44', 'M0 2H44V18H0Z')
              : shape(trace, 'M0 9H44')}
          </svg>
          {drawable(trace.name)}
        </div>
      ))}
      {marks.map(({ label, isHollow }, index) => (
        <div key={`mark ${index}`} style={entry}>
          <svg width={16} height={16}>
            {dot([8, 8], isHollow)}
          </svg>
          {drawable(label)}
        </div>
      ))}
    </div>
  )
}
