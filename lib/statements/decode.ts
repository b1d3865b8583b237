/** A text file's contents, however it was saved: UTF-8, UTF-16, Shift JIS or Windows-1252. */
export function decode(bytes: Uint8Array): string {
  const wide = utf16Order(bytes)
  if (wide) return new TextDecoder(wide).decode(bytes)
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch {
    const japanese = new TextDecoder('shift_jis').decode(bytes.subarray(0, 4000))
    if (/日付|取引日|年月日|残高|利息|利子/.test(japanese))
      return new TextDecoder('shift_jis').decode(bytes)
    return new TextDecoder('windows-1252').decode(bytes)
  }
}

/** By its byte-order mark; without one, by which half of each pair is zero for Latin letters. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  const [first, second] = bytes
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be'
  return undefined
}
