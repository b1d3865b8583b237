const boxWith = (id: string): HTMLInputElement | null =>
  document.getElementById(id) as HTMLInputElement | null

/** The box has the focus, or is empty and still lies ahead among the same fields. */
export function isBeingFilled(id: string): boolean {
  const [box, focused] = [boxWith(id), document.activeElement]
  if (!box || !focused) return false
  const isAhead =
    box.closest('.fields')?.contains(focused) &&
    focused.compareDocumentPosition(box) & Node.DOCUMENT_POSITION_FOLLOWING
  return box === focused || (box.value === '' && Boolean(isAhead))
}

/** A number that ends in a digit is not half typed, as "-" or "3/1" is. */
export function holdsNumber(id: string): boolean {
  const box = boxWith(id)
  return box?.inputMode === 'decimal' && /\d$/.test(box.value)
}
