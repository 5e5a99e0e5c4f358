const ENGLISH = 'january february march april may june july august september october november december'.split(' ')
/** Where two languages spell different months alike, the earlier one wins. */
const LOCALES = `de fr es it pt nl ru uk pl cs sk sv da nb fi tr el hu ro bg sr sr-Latn sl hr be lt lv et ca gl eu id ms
  zh he ar ar-SY hi bn th ka hy az kk uz is sq mk af`.split(/\s+/)

const localised = new Map([['mrz', 3]])
const unloaded = [...LOCALES]

const fold = (word: string) =>
  word
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\p{M}.]/gu, '')

export function englishMonth(word: string): number | undefined {
  const index = word.length < 3 ? -1 : ENGLISH.findIndex((name) => name.startsWith(word))
  return index < 0 ? undefined : index + 1
}

/** The number, from 1, of a month named in any of the languages above. They load one by one, until one knows it. */
export function monthNamed(word: string): number | undefined {
  const english = englishMonth(word)
  if (english) return english
  const name = fold(word)
  while (!localised.has(name) && unloaded.length > 0) load(unloaded.shift())
  if (localised.has(name) || name.length < 3) return localised.get(name)
  for (const [full, number] of localised) if (full.startsWith(name)) return number
  return undefined
}

function load(locale: string | undefined): void {
  for (const month of ['long', 'short'] as const) {
    // Beside a day, many languages inflect the name.
    for (const day of ['numeric', undefined] as const) {
      const format = new Intl.DateTimeFormat(locale, { month, day, timeZone: 'UTC', calendar: 'gregory' })
      for (let number = 1; number <= 12; number++) {
        const part = format.formatToParts(Date.UTC(2001, number - 1, 15)).find(({ type }) => type === 'month')
        const name = fold(part?.value ?? '').replace(/^(de |d’)/, '')
        if (!localised.has(name)) localised.set(name, number)
      }
    }
  }
}
