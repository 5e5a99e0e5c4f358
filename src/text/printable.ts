/** Drops control characters other than the line feed, so that a feed cannot send escape sequences to a terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, (character) => (character === '\t' ? ' ' : ''))
}
