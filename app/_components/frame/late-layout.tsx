'use client'

import { useEffect } from 'react'

const PAUSE_MILLISECONDS = 40

/**
 * A part marked `data-late` is not laid out with the first screen. This lays each out soon after,
 * one to a frame, so that the scroll bar, anchors and a capture of the whole page are then exact.
 */
export function LateLayout(): null {
  useEffect(() => {
    const timer = setInterval(() => {
      const next = document.querySelector('[data-late]')
      if (next) return next.removeAttribute('data-late')
      clearInterval(timer)
      // Parts that are drawn again from now on are laid out at once.
      document.documentElement.dataset.laidOut = ''
    }, PAUSE_MILLISECONDS)
    return () => clearInterval(timer)
  }, [])
  return null
}
