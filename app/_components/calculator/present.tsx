import type { ReactNode } from 'react'
import { summarize } from '@/lib/calculator/build-answer'
import { compare } from '@/lib/calculator/comparison/compare'
import type { Evaluation } from '@/lib/calculator/evaluate'
import { chartOf, glanceOf } from '@/lib/calculator/pictures'
import { workbookRefusal } from '@/lib/export/workbook-limit'
import { once } from '@/lib/calculator/once'
import { type CalculatorView, calculatorView } from '@/lib/view/calculator-view'
import { cutDown } from '@/lib/view/cut-down'
import { evidenceView } from '@/lib/view/evidence-view'
import { nextLinks } from '@/lib/view/next-view'
import type { ScheduleView } from '@/lib/view/schedule-view'
import { ChartFigure } from '../chart/chart-figure'
import { ComparisonRest, ComparisonTable } from './comparison'
import { Figures, NextLinks } from './figures'
import { PrintedInputs } from './printed-inputs'
import { Report } from './report'
import type { Setting } from './setting'
import type { ShareProps } from './share-button'
import { StatementPreview } from './statement-preview'
import { Takeaway } from './takeaway'
import { Working } from './working'

type Part =
  'preview' | 'report' | 'glance' | 'chart' | 'figures' | 'working' | 'printedInputs' | 'takeaway'

export interface Presentation extends CalculatorView {
  /** In the browser, these two are worked out when first read. `text` is for the clipboard. */
  schedule?: ScheduleView
  text?: string
  share?: ShareProps
  /**
   * Drawn here and not by the form's own components, so that their code is not in the script that
   * an untouched page loads.
   */
  drawn: Partial<Record<Part, ReactNode>>
}

/** Puts work off until React draws it, which for all but the answer is after a key's own frame. */
const Later = ({ draw }: { draw(): ReactNode }): ReactNode => draw()

/** Runs on the server for the first answer, and in the browser for each one after it. */
export function present({
  evaluation,
  setting,
}: {
  evaluation: Evaluation
  setting: Setting
}): Presentation {
  const { solved } = evaluation
  const comparison = solved && compare(solved)
  const whole = calculatorView({ evaluation, comparison, benchmarks: setting.benchmarks })
  const view = setting.only ? cutDown({ view: whole, evaluation, names: setting.only }) : whole
  const read = view.form.first.items.flatMap(
    (item) => ('name' in item && item.file?.preview) || [],
  )[0]
  const preview = read && (
    <StatementPreview
      preview={read}
      query={view.query}
      isAtFault={evaluation.errors.some(({ message }) => message.includes('What was read'))}
    />
  )
  if (!solved) return { ...view, drawn: { preview } }

  const { first } = solved
  const { report } = summarize(first).explanation
  const notation = first.form.context.format
  const pictures = {
    glance: <ChartFigure chart={glanceOf(first, comparison)} notation={notation} />,
    chart: (
      <Later draw={() => <ChartFigure chart={chartOf(first, comparison)} notation={notation} />} />
    ),
  }
  const share = shareOf(view, setting.topic)
  if (setting.only) return { ...view, share, drawn: pictures }

  const evidence = once(() => evidenceView({ ...evaluation, solved }, comparison))
  return {
    ...view,
    share,
    get text() {
      return evidence().text
    },
    get schedule() {
      return evidence().schedule
    },
    drawn: {
      ...pictures,
      // The table sets the offers against each other, and marks the best.
      glance: comparison ? <ComparisonTable comparison={comparison} /> : pictures.glance,
      figures: comparison ? (
        <>
          <ComparisonRest comparison={comparison} />
          <NextLinks next={nextLinks(evaluation)} />
        </>
      ) : (
        <Figures summary={summarize(first)} next={nextLinks(evaluation)} />
      ),

      preview,
      report: !comparison && report && <Report {...report} />,
      working: <Later draw={() => <Working evidence={evidence()} />} />,
      printedInputs: <PrintedInputs scenario={first} isCompared={Boolean(comparison)} />,
      takeaway: (
        <Later
          draw={() => (
            <Takeaway
              {...setting}
              name={first.calculator.name}
              search={view.search}
              isPrivate={Boolean(view.privately)}
              whyNoWorkbook={workbookRefusal(first)?.message}
            />
          )}
        />
      ),
    },
  }
}

function shareOf({ search, privately }: CalculatorView, topic: string): ShareProps {
  if (search === undefined)
    return {
      caution: 'This is too much to fit in a link. You can copy or download the results below.',
    }
  return {
    link: `/${topic}${search}`,
    ...(privately && {
      caution:
        'Anyone with the link can see your dates, amounts and balances. It leaves out any descriptions.',
    }),
  }
}
