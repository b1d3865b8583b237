import { expect, test as base } from '@playwright/test'

/** Gives each test a few helpers, and fails it on any script error or policy violation. */
export const test = base.extend({
  calculator: async ({ page, javaScriptEnabled }, provide) => {
    const faults = []
    page.on('pageerror', (error) => faults.push(error.message))
    page.on(
      'console',
      (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()),
    )
    const result = (name) => page.locator(`[data-result="${name}"]`)
    await provide({
      result,
      field: (name) => page.locator(`[name="${name}"]`),
      press: (name) => page.getByRole('button', { name, exact: true }).click(),
      /** With scripts the answer is already live, so leaving the field is all that is left to do. */
      calculate: () =>
        javaScriptEnabled
          ? page.evaluate(() => document.activeElement.blur())
          : page.getByRole('button', { name: 'Calculate', exact: true }).click(),
      headline: page.locator('.headline .sentence'),
      openGroup: (title) => page.locator('summary', { hasText: title }).first().click(),
      expectResult: (name, value) => expect(result(name)).toHaveAttribute('value', value),
      /** Opens a link, and waits until its scripts, if they are on, have taken the form over. */
      open: async (link) => {
        await page.goto(link)
        if (javaScriptEnabled)
          await page.waitForFunction(() =>
            Object.keys(document.querySelector('form:has(.headline)')).some((key) =>
              key.startsWith('__react'),
            ),
          )
      },
    })
    expect(faults).toEqual([])
  },
})

export { expect }
