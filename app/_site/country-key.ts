/** Where the device remembers the visitor's country. It is never sent anywhere. */
export const COUNTRY_KEY = 'country'

export function rememberCountry(code: string): void {
  try {
    localStorage.setItem(COUNTRY_KEY, code)
  } catch {
    // Storage can be switched off. The choice then holds for this page alone.
  }
}
