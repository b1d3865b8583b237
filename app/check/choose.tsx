import type { FormEvent, ReactNode } from 'react'
import { SAMPLE_NAMES } from '@/lib/check/sample-names'
import { type Countries, CountryChoice, visitorsCountry } from './country-choice'
import { FilesInput } from './files-input'
import type { Job } from './run-check'
import { SENT_TO } from './sent-to'

interface ChooseProps {
  run(job: Job): void
  /** What could not be read, for the visitor to put right. */
  text?: string
  onApproach(): void
  countries: Countries
}

export function Choose({ run, text, onApproach, countries }: ChooseProps): ReactNode {
  const start = (given: Pick<Job, 'files' | 'pasted'>): void =>
    run({ ...given, sources: [], query: { country: [visitorsCountry(countries)] } })
  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault()
    start({ pasted: String(new FormData(event.currentTarget).get('entries')) })
  }
  return (
    <form
      className="choose"
      {...SENT_TO}
      onSubmit={submit}
      onFocus={onApproach}
      onDragEnter={onApproach}
    >
      <CountryChoice countries={countries} />
      <div className="file">
        <label>
          <b>Drop or choose your statement</b>
          <span>
            A PDF from your bank’s app or site, or a CSV, Excel, OFX, QFX, QIF, camt or MT940 file.
            Got one for each month? Add them all.
          </span>
          <FilesInput onFiles={(files) => start({ files })} />
          <strong className="needs-scripts">It’s read on your device, and never sent to us.</strong>
          <strong className="without-scripts">
            With scripts off, it’s sent to us to be read, and not kept. Its dates and amounts,
            without descriptions, come back in the address.
          </strong>
        </label>
        <button className="primary without-scripts">Check my file</button>
      </div>
      <div className="other-ways">
        <details open={Boolean(text) || undefined}>
          <summary>Or paste your transactions</summary>
          <div className="field">
            <label htmlFor="pasted">Rows from your bank’s site or a spreadsheet</label>
            <div className="box">
              <textarea
                key={text}
                id="pasted"
                name="entries"
                rows={7}
                wrap="off"
                spellCheck={false}
                autoComplete="off"
                defaultValue={text}
                placeholder={
                  '2026-03-01 Transfer -200.00 9,800.00\n2026-03-31 Interest 33.29 9,833.29'
                }
              />
            </div>
          </div>
          <button className="primary">Check these</button>
        </details>
        <details>
          <summary>How do I get the file?</summary>
          <ol>
            <li>Open the account in your bank’s app or on its website.</li>
            <li>Look for Statements or Documents, and save the last six PDFs or more.</li>
            <li>Or open its transactions, and export them as CSV.</li>
          </ol>
          <p className="note">
            <a href="#how-do-i-download-my-bank-statement-as-a-csv">More help with this</a>
          </p>
        </details>
        <h2>No file handy? Try a sample</h2>
        <p className="buttons">
          {Object.entries(SAMPLE_NAMES).map(([name, label]) => (
            <a key={name} className="button" href={`/check?sample=${name}`} rel="nofollow">
              {label}
            </a>
          ))}
        </p>
      </div>
      <div className="form-end" />
    </form>
  )
}
