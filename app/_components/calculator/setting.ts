import type { Benchmarks } from '@/lib/rates/benchmarks'

/** What stays the same for as long as a calculator is on the screen. */
export interface Setting {
  topic: string
  /** Where the form submits: the topic's page, or its embed. */
  path: string
  origin: string
  /** For a calculator that takes a file: where its form posts when scripts are off. */
  postsTo?: string
  benchmarks: Benchmarks
  /** For a small calculator in a text: the fields to show. Its figures stay out of the address. */
  only?: string[]
  /** A small calculator that is the page's own, as on the home page, and not an illustration in a text. */
  isMain?: boolean
}
