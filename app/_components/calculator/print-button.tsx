'use client'

import type { ReactNode } from 'react'
import { printAs } from './print'

export function PrintButton(): ReactNode {
  return (
    <button type="button" className="needs-scripts" onClick={() => printAs('summary')}>
      Print
    </button>
  )
}
