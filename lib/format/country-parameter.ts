// Apart from the countries' own files, which stay out of a page's first load.

/** In the country control, it shows the lists of currencies and number formats. */
export const OTHER_COUNTRY = 'other'

/** What follows a bare page's path to keep it in a country. */
export const countrySearch = (code = 'US'): string => (code === 'US' ? '' : `?country=${code}`)
