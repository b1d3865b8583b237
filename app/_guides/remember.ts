/**
 * Works a figure out once, and not on every request for a result link. Only the site's own
 * arguments come here, so what it keeps cannot grow without bound.
 */
export function remember<Argument, Value>(
  work: (argument: Argument) => Value,
): (argument: Argument) => Value {
  const known = new Map<string, Value>()
  return (argument) => {
    const key = JSON.stringify(argument)
    if (!known.has(key)) known.set(key, work(argument))
    return known.get(key)!
  }
}
