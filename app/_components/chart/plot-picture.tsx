import { Fragment, type ReactNode } from 'react'
import { type Dot, type Label, rowsOf } from '@/lib/chart/lettering'
import type { Notation, Plot } from '@/lib/chart/model'
import { plotGeometry, tickAnchor } from '@/lib/chart/plot-geometry'
import { pictureAttributes } from './picture-attributes'
import { PlotKey } from './plot-key'
import { Pointable } from './pointable'

/** Positions are percentages and only the paths are stretched, so text is one size at any width. */
export function PlotPicture({
  plot,
  notation: { locale, currency },
}: {
  plot: Plot
  notation: Notation
}): ReactNode {
  const { ranges, ticks, gutter, shapes, events, letterings } = plotGeometry(plot, {
    locale,
    currency,
  })
  const { traces, across, up, isStepped, isDaily = isStepped } = plot
  return (
    <>
      <Pointable
        gutter={gutter}
        title={plot.title}
        readings={{ traces, across, up, isDaily, ranges, locale, currency }}
      >
        <svg {...pictureAttributes(plot)}>
          <g className="upright">
            {ticks.y.map(({ at, label }) => (
              <Fragment key={at}>
                <line x2="100%" y1={`${at}%`} y2={`${at}%`} />
                <text x={-6} y={`${at}%`} dy={4}>
                  {label}
                </text>
              </Fragment>
            ))}
          </g>
          {letterings.map(({ widths, labels }) => (
            <g key={widths[0]} data-widths={widths.join(' ')}>
              {labels.map((label, index) => (
                <Clearing key={index} {...label} />
              ))}
            </g>
          ))}
          <g className="across">
            {ticks.x.map(({ at, label }) => (
              <text key={at} x={`${at}%`} y="100%" dy={18} textAnchor={tickAnchor({ at, label })}>
                {label}
              </text>
            ))}
          </g>
          <svg viewBox="0 0 100 100" preserveAspectRatio="none">
            {shapes.map(({ tone, style, line, area }, index) => (
              <g key={index} data-tone={tone}>
                {area && <path className="fill" d={area} />}
                <path className={style} d={line} />
              </g>
            ))}
          </svg>
          {events.map(([x, y], index) => (
            <circle key={index} data-tone="accent" cx={`${x}%`} cy={`${y}%`} r={4} />
          ))}
          {letterings.map(({ widths, dots, labels }) => (
            <g key={widths[0]} data-widths={widths.join(' ')}>
              {dots.map((dot, index) => (
                <MarkDot key={index} {...dot} />
              ))}
              {labels.map((label, index) => (
                <Words key={index} {...label} />
              ))}
            </g>
          ))}
        </svg>
      </Pointable>
      {letterings.map((lettering) => (
        <PlotKey key={lettering.widths[0]} lettering={lettering} />
      ))}
    </>
  )
}

/** Hides the gridlines behind a label. Areas are tinted over it, so it leaves no patch in them. */
function Clearing({ at: [x, y], box }: Label): ReactNode {
  return (
    <rect
      className="clearing"
      x={`${x}%`}
      y={`${y}%`}
      width={Math.round(box.right - box.left) + 4}
      height={box.bottom - box.top + 2}
      transform={`translate(${Math.round(box.left) - 2} ${box.top - 1})`}
    />
  )
}

function MarkDot({ at: [x, y], leadsTo, isHollow }: Dot): ReactNode {
  return (
    <>
      {leadsTo && (
        <line className="leader" x1={`${x}%`} x2={`${x}%`} y1={`${y}%`} y2={`${leadsTo[1]}%`} />
      )}
      <circle className={isHollow ? 'hollow' : undefined} cx={`${x}%`} cy={`${y}%`} r={4.5} />
    </>
  )
}

/** From the top of a line of text. */
const BASELINE = 11.5

function Words(label: Label): ReactNode {
  const { at, anchor, tone } = label
  return (
    <g className={tone ? 'label' : 'mark-label'} data-tone={tone} textAnchor={anchor}>
      {rowsOf(label).map(({ text, x, y }, row) => (
        <text key={row} x={`${at[0]}%`} y={`${at[1]}%`} dx={x} dy={y + BASELINE}>
          {row < label.lines.length - 1 ? `${text} ` : text}
        </text>
      ))}
    </g>
  )
}
