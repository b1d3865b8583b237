import * as fc from 'fast-check'
import { evaluatePath } from '../topics/all'
import { everydaySearches } from './links'

const OTHER_RATES = fc.array(fc.integer({ min: 1, max: 60 }), { minLength: 1, maxLength: 3 })

/** A topic's bare example, then seeded links that have an answer, each alone and with other offers. */
export async function pictureLinks(calculator, { count, seed }) {
  const name = ['rate', 'extra', 'principal', 'amount'].find((key) => key in calculator.fields)
  const drawn = await fc.sample(fc.tuple(everydaySearches(calculator), OTHER_RATES), {
    seed,
    numRuns: count * 5,
  })
  const links = [`/${calculator.topic}`]
  for (const [search, quarters] of drawn) {
    const link = `/${calculator.topic}?${search}`
    if (links.length > count) break
    if (!evaluatePath(link).solved) continue
    const scale = name === 'rate' ? 0.25 : 50
    const offers = quarters.map((each, index) => `&${'bcd'[index]}.${name}=${each * scale}`)
    const compared = link + offers.join('')
    links.push(link, ...(name && evaluatePath(compared).solved ? [compared] : []))
  }
  return links
}
