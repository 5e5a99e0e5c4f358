/** A character that feedsmith keeps and `layOut` removes. As a value, it gives the empty element that Atom may require. */
export const BLANK = '\0'

/** feedsmith turns every "&apos;" in its output into an apostrophe, even in CDATA. Inserting BLANK prevents that. */
export function protectApostrophes<T>(feed: T): T {
  return JSON.parse(JSON.stringify(feed).replaceAll('&apos;', '&\\u0000apos;'))
}
