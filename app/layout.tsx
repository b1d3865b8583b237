import type { Metadata, Viewport } from 'next'
import localFont from 'next/font/local'
import type { ReactNode } from 'react'
import { LateLayout } from './_components/frame/late-layout'
import { SITE_NAME } from './_site/site'
import './_styles/site.css'

// `optional` never swaps a font into a page that is already drawn, so nothing shifts.
const serif = localFont({
  src: './_styles/fonts/source-serif-4-semibold.woff2',
  weight: '600',
  display: 'optional',
  variable: '--serif',
  adjustFontFallback: 'Times New Roman',
  fallback: ['Georgia', 'serif'],
})

export const metadata: Metadata = {
  title: { default: SITE_NAME, template: `%s | ${SITE_NAME}` },
  formatDetection: { telephone: false },
}

export const viewport: Viewport = {
  colorScheme: 'light dark',
  themeColor: [
    { media: '(prefers-color-scheme: light)', color: '#fcfbf8' },
    { media: '(prefers-color-scheme: dark)', color: '#15181a' },
  ],
}

// `@media (scripting)` would do, but Safari has it only from version 17.
const MARK_SCRIPTS = `document.documentElement.dataset.scripts=''`

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en" className={serif.variable} suppressHydrationWarning>
      <body>
        <script dangerouslySetInnerHTML={{ __html: MARK_SCRIPTS }} />
        {children}
        <LateLayout />
      </body>
    </html>
  )
}
