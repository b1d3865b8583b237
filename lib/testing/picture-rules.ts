/**
 * The rules for a plot's labels, checked by distances in pixels and with none of lib/chart's code.
 * A picture is { width, height, traces: [{ tone, line, area? }], labels: [{ tone?, text, boxes }],
 * dots: [{ at, leadsTo? }], events }, where each box is { left, right, top, bottom }.
 */

const pairs = (points) => points.slice(1).map((point, index) => [points[index], point])
const cornersOf = ({ left, right, top, bottom }) => [
  [left, top],
  [right, top],
  [right, bottom],
  [left, bottom],
  [left, top],
]

function pointToSegment([x, y], [[ax, ay], [bx, by]]) {
  const along = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2)
  const share = Math.max(0, Math.min(1, along || 0))
  return Math.hypot(x - ax - share * (bx - ax), y - ay - share * (by - ay))
}

function segmentToSegment([a, b], [c, d]) {
  const turn = (p, q, r) => (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0])
  if (turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0) return 0
  return Math.min(
    pointToSegment(a, [c, d]),
    pointToSegment(b, [c, d]),
    pointToSegment(c, [a, b]),
    pointToSegment(d, [a, b]),
  )
}

function lineToLine(one, other) {
  let least = Infinity
  for (const segment of pairs(one))
    for (const against of pairs(other)) least = Math.min(least, segmentToSegment(segment, against))
  return least
}

function isInside([x, y], outline) {
  const passed = pairs([...outline, outline[0]]).filter(
    ([[ax, ay], [bx, by]]) => ay > y !== by > y && x < ax + ((y - ay) * (bx - ax)) / (by - ay),
  )
  return passed.length % 2 === 1
}

const toLine = ({ boxes }, line) =>
  Math.min(
    ...boxes.map(cornersOf).map((box) => (isInside(line[0], box) ? 0 : lineToLine(box, line))),
  )
const toPoint = (label, point) => toLine(label, [point, point])
const isSame = (one, other) => Math.hypot(one[0] - other[0], one[1] - other[1]) < 6

/** A line is 2.25 pixels thick, and a dot 4.5 in radius. */
function crossings(label, { width, height, traces, labels, dots, events }) {
  const within = ({ left, right, top, bottom }) =>
    left >= -0.5 && top >= -0.5 && right <= width + 0.5 && bottom <= height + 0.5
  const others = labels.filter((other) => other !== label).flatMap(({ boxes }) => boxes)
  return [
    !label.boxes.every(within) && 'leaves the plot',
    traces.some(({ line }) => toLine(label, line) < 1.2) && 'crosses a line',
    others.some((box) => toLine(label, cornersOf(box)) === 0) && 'crosses a label',
    [...dots.map(({ at }) => at), ...events].some((at) => toPoint(label, at) < 4.5) &&
      'crosses a dot',
    dots.some(({ at, leadsTo }) => leadsTo && toLine(label, [at, leadsTo]) === 0) &&
      'crosses a leader',
  ]
}

function nameFaults(label, { traces }) {
  const own = traces.find(({ tone }) => tone === label.tone)
  if (own.area) {
    const isWithin =
      label.boxes.flatMap(cornersOf).every((corner) => isInside(corner, own.area)) &&
      toLine(label, own.area) > 0
    return [!isWithin && 'is not inside its area']
  }
  const gap = toLine(label, own.line)
  return [
    gap > 8 && 'is far from its line',
    traces.some((other) => other !== own && toLine(label, other.line) <= gap) &&
      'is nearer to another line',
  ]
}

function markFaults(label, { traces, dots }) {
  if (dots.some(({ leadsTo }) => leadsTo && toPoint(label, leadsTo) < 12)) return []
  const gaps = dots.map(({ at }) => toPoint(label, at))
  const gap = Math.min(...gaps)
  const { at } = dots[gaps.indexOf(gap)]
  return [
    gap > 12 && 'is far from any dot',
    traces.some(({ line }) => lineToLine([at, at], line) > 12 && toLine(label, line) <= gap) &&
      'is nearer to a line that misses its dot',
  ]
}

function leaderFaults({ at, leadsTo }, { traces, dots, events }) {
  if (!leadsTo) return []
  const shown = [[at[0], at[1] + Math.sign(leadsTo[1] - at[1]) * 5.5], leadsTo]
  const others = [...dots.map((dot) => dot.at), ...events].filter((dot) => !isSame(dot, at))
  return [
    traces.some(({ line }) => lineToLine(shown, line) === 0) && 'A leader crosses a line',
    others.some((dot) => pointToSegment(dot, shown) < 4.5) && 'A leader crosses a dot',
  ]
}

export function faultsOf(picture) {
  return [
    ...picture.labels.flatMap((label) =>
      [...crossings(label, picture), ...(label.tone ? nameFaults : markFaults)(label, picture)]
        .filter(Boolean)
        .map((fault) => `“${label.text}” ${fault}`),
    ),
    ...picture.dots.flatMap((dot) => leaderFaults(dot, picture)).filter(Boolean),
  ]
}

/** The points of a path that has only straight lines. */
export function pointsOfPath(path) {
  return [...path.matchAll(/(-?[\d.]+) (-?[\d.]+)/g)].map(([, x, y]) => [Number(x), Number(y)])
}
