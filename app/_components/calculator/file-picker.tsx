import { type ReactNode, use, useEffect, useEffectEvent, useRef, useState } from 'react'
import { FormContext } from './form-context'

/** With scripts, the file is read here, into the field, and goes nowhere. Without, the form posts it. */
export function FilePicker({ name, hasSample }: { name: string; hasSample: boolean }): ReactNode {
  const { edit } = use(FormContext)
  const picker = useRef<HTMLInputElement>(null)
  const [fault, setFault] = useState<string>()

  async function read(input: HTMLInputElement): Promise<void> {
    const file = input.files?.[0]
    if (!file) return
    const reading = await import('@/lib/statements/read-file')
      .then(({ readStatementFile }) => readStatementFile(file))
      .catch(
        () =>
          ({ ok: false, message: 'The file couldn’t be read. Paste its text instead.' }) as const,
      )
    // Emptied, so that it cannot be submitted, and so that the same file can be picked again.
    input.value = ''
    setFault(reading.ok ? undefined : reading.message)
    if (reading.ok) edit({ texts: { [name]: [reading.value] }, isFromFile: true })
  }

  // A file may have been picked before these scripts arrived.
  const readEarly = useEffectEvent(() => read(picker.current!))
  useEffect(() => void readEarly(), [])

  return (
    <div className="file">
      {/* The input covers the whole area, so the browser itself takes a dropped file. */}
      <label>
        <b>Drop or choose your statement</b>
        <span className="needs-scripts">
          PDF, CSV, Excel, OFX, QIF, camt or MT940. It stays on your device.
        </span>
        <input type="file" name="file" onChange={({ target }) => read(target)} ref={picker} />
        <span className="without-scripts">
          It is sent to us to be read, and not kept. Its dates and amounts, without descriptions,
          come back in the address.
        </span>
      </label>
      {hasSample && (
        <button name="do" value="sample" className="quiet">
          Try a sample statement
        </button>
      )}
      <p role="alert" className={fault && 'message error'}>
        {fault}
      </p>
    </div>
  )
}
