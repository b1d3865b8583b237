import type { Locale } from '../format/locales'

export type Point = [x: number, y: number]

/** Interest earned is `accent`, interest paid is `second`, and the money itself is `third`. */
export type Tone = 'accent' | 'second' | 'third' | 'fourth' | 'fifth' | 'muted'

/** For things that are alike, such as offers. */
export const TONES_IN_TURN: Tone[] = ['accent', 'second', 'third', 'fourth']

interface Described {
  title: string
  /** The picture's point, in a sentence. It stands in for the picture where that cannot be seen. */
  summary: string
}

export interface Trace {
  name: string
  tone: Tone
  /** From left to right. Two at the same x make a step, and the second is the one read out. */
  points: Point[]
  /** Areas stack on the areas before them, and so share their x values. The default is a line. */
  style?: 'area' | 'dashed' | 'dotted' | 'dash-dot'
}

/** A labeled point. A line break in its label is kept if there is room. */
export interface Mark {
  at: Point
  label: string
  /** Its words are about what lies above the dot, and would mislead below it. */
  isAbove?: boolean
}

/** Lines and stacked areas, over time. */
export interface Plot extends Described {
  kind: 'plot'
  traces: Trace[]
  marks: Mark[]
  /** Small dots with no label, for things that recur. */
  events?: Point[]
  /** Years from the start (the default), numbered periods, years of the calendar, ages, or yields in percent. */
  across?: 'years' | 'periods' | 'calendar' | 'age' | 'yield'
  /** The default is money. */
  up?: 'money' | 'percent' | 'number'
  /** Each value holds until the next. */
  isStepped?: boolean
  /** Its points on the calendar are days, not months. A stepped plot's always are. */
  isDaily?: boolean
  /** The line that stands for it beside other scenarios, where that is not its first trace. */
  compared?: Pick<Trace, 'name' | 'points'>
  /** What to draw in its place if its lines barely move. */
  closeUp?(): Plot
}

export interface Amount {
  name: string
  tone: Tone
  value: number
  text: string
}

/** `bars` gives each amount its own bar. `parts` lays them end to end, as the parts of a whole. */
export interface Amounts extends Described {
  kind: 'bars' | 'parts'
  amounts: Amount[]
  /** Its parts make sense only with the title beside them. */
  isTitled?: boolean
}

/** A line with no axes, the size of a few words. */
export interface Sparkline extends Described {
  kind: 'sparkline'
  points: Point[]
  isStepped?: boolean
}

export type Chart = Plot | Amounts | Sparkline

/** How an axis writes its figures. A `Format` will do. */
export interface Notation {
  locale: Locale
  currency: string
}
