import { type ReactNode, useEffect, useEffectEvent, useRef } from 'react'

/** It covers its label, so the browser itself takes dropped files. */
export function FilesInput({ onFiles }: { onFiles(files: File[]): void }): ReactNode {
  const picker = useRef<HTMLInputElement>(null)

  function take(input: HTMLInputElement): void {
    const files = [...(input.files ?? [])]
    // Emptied, so that nothing can be submitted, and so that the same file can be picked again.
    input.value = ''
    if (files.length > 0) onFiles(files)
  }

  // Files may have been picked before these scripts arrived. They come after any statement that was kept.
  const takeEarly = useEffectEvent(() => picker.current && take(picker.current))
  useEffect(() => void setTimeout(takeEarly), [])

  return (
    <input type="file" name="file" multiple ref={picker} onChange={({ target }) => take(target)} />
  )
}
