import { parse } from 'smol-toml'

/** A list or table typed as TOML or JSON, also with the curly quotes that phones put in. Undefined if it is neither. */
export function parseInlineValue(text: string): unknown {
  const readers = [(source: string) => JSON.stringify(parse(`value = ${source}`).value), (source: string) => source]
  for (const source of [text, text.replace(/[“”„«»]/g, '"')]) {
    for (const toJson of readers) {
      try {
        return JSON.parse(toJson(source))
      } catch {
        // The next spelling may fit.
      }
    }
  }
  return undefined
}
