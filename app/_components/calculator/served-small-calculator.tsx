import type { ReactNode } from 'react'
import type { Evaluation } from '@/lib/calculator/evaluate'
import { present } from './present'
import { SmallCalculator } from './small-calculator'

interface SmallProps {
  evaluation: Evaluation
  /** The parameters to show, in order. */
  fields: string[]
  title: string
  isMain?: boolean
}

export function ServedSmallCalculator({
  evaluation,
  fields,
  title,
  isMain,
}: SmallProps): ReactNode {
  const { topic } = evaluation.first.calculator
  const setting = { topic, path: `/${topic}`, origin: '', benchmarks: {}, only: fields, isMain }
  return (
    <SmallCalculator setting={setting} initial={present({ evaluation, setting })} title={title} />
  )
}
