'use client'

import { type ReactNode, useSyncExternalStore } from 'react'
import { countrySearch } from '@/lib/format/country-parameter'

let shown: string | undefined
const listeners = new Set<() => void>()

/** The page's calculator says which country it is in, so that the words around it follow at once. */
export function showCountry(code: string | undefined): void {
  shown = code
  for (const listener of listeners) listener()
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener)
  return () => listeners.delete(listener)
}

function useCountry(served: string): string {
  return useSyncExternalStore(
    subscribe,
    () => shown ?? served,
    () => served,
  )
}

/** `texts` has the United States' text, and those of the countries that differ. */
export function ByCountry({
  served,
  texts,
}: {
  served: string
  texts: Record<string, string>
}): ReactNode {
  return texts[useCountry(served)] ?? texts.US
}

interface CountryLinkProps {
  served: string
  path: string
  className?: string
  children: ReactNode
}

/** A link to a bare page, in the same country as this one. */
export function CountryLink({ served, path, ...rest }: CountryLinkProps): ReactNode {
  const country = useCountry(served)
  return <a href={path + countrySearch(country)} {...rest} />
}
