const ENGLISH = 'january february march april may june july august september october november december'.split(' ')
/** Where two languages spell different months alike, the earlier one wins. */
const LOCALES = `de fr es it pt nl ru uk pl cs sk sv da nb fi tr el hu ro bg sr sr-Latn sl hr be lt lv et ca gl eu id ms
  zh he ar ar-SY hi bn th ka hy az kk uz is sq mk af`.split(/\s+/)

let localised: Map<string, number> | undefined

const fold = (word: string) =>
  word
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\p{M}.]/gu, '')

export function englishMonth(word: string): number | undefined {
  const index = word.length < 3 ? -1 : ENGLISH.findIndex((name) => name.startsWith(word))
  return index < 0 ? undefined : index + 1
}

/** The number, from 1, of a month named in any of the languages above. */
export function monthNamed(word: string): number | undefined {
  const english = englishMonth(word)
  if (english) return english
  localised ??= localisedMonths()
  return localised.get(fold(word))
}

function localisedMonths(): Map<string, number> {
  const months = new Map<string, number>([['mrz', 3]])
  for (const locale of LOCALES) {
    for (const month of ['long', 'short'] as const) {
      // Beside a day, many languages inflect the name.
      for (const day of ['numeric', undefined] as const) {
        const format = new Intl.DateTimeFormat(locale, { month, day, timeZone: 'UTC', calendar: 'gregory' })
        for (let number = 1; number <= 12; number++) {
          const part = format.formatToParts(Date.UTC(2001, number - 1, 15)).find(({ type }) => type === 'month')
          const name = fold(part?.value ?? '').replace(/^(de |d’)/, '')
          if (!months.has(name)) months.set(name, number)
        }
      }
    }
  }
  for (const [name, number] of [...months]) {
    for (const short of [name.slice(0, 3), name.slice(0, 4)]) if (!months.has(short)) months.set(short, number)
  }
  return months
}
