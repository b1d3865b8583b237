import type { MessageView } from '@/lib/view/message-view'

// When a message is shown. One that came at every key would scold text that is only half typed.

export interface Messages {
  /** All that the fields call for now, and those on show until now. */
  latest: MessageView[]
  shown: MessageView[]
  idPrefix: string
}

/** As a key is pressed: asides, and what was on show already, in its new words. */
export function whileTyping({ latest, shown }: Messages): MessageView[] {
  return latest.filter(
    ({ box, isError, tone }) =>
      tone === 'aside' ||
      shown.some((old) => old.box === box && old.isError === isError && old.tone === tone),
  )
}

/** On a phone the last field is often never left, so a question, or a fault in a finished number, waits only for a pause. */
export function afterPause({ latest, shown, idPrefix }: Messages): MessageView[] {
  return latest.filter(
    (message) =>
      message.tone === 'question' ||
      shown.includes(message) ||
      (message.isError && holdsNumber(boxWith(idPrefix + message.box))),
  )
}

export function onLeaving({ latest, shown, idPrefix }: Messages): MessageView[] {
  return latest.filter(
    (message) => shown.includes(message) || !isBeingFilled(boxWith(idPrefix + message.box)),
  )
}

type Box = HTMLInputElement | null

const boxWith = (id: string): Box => document.getElementById(id) as Box

/** A number that ends in a digit is not half typed, as "-" or "3/1" is. */
const holdsNumber = (box: Box): boolean => box?.inputMode === 'decimal' && /\d$/.test(box.value)

/** The box has the focus, or is empty and still lies ahead among the same fields. */
function isBeingFilled(box: Box): boolean {
  const focused = document.activeElement
  if (!box || !focused) return false
  const isAhead =
    box.closest('.fields')?.contains(focused) &&
    focused.compareDocumentPosition(box) & Node.DOCUMENT_POSITION_FOLLOWING
  return box === focused || (box.value === '' && Boolean(isAhead))
}
