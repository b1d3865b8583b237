import type { ReactNode } from 'react'

export function Options({
  of,
}: {
  of: readonly (readonly [value: string, label: string])[]
}): ReactNode {
  return of.map(([value, label]) => (
    <option key={value} value={value}>
      {label}
    </option>
  ))
}
