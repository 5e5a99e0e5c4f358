import { escapeAttribute, escapeText, tokensOf, withoutControls } from '../markup/scanner.js'

/** `inner` is XML. Attributes without a value are left out. */
export function element(
  name: string,
  attributes: Record<string, string | number | null | undefined>,
  inner = '',
): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value ? ` ${key}="${escapeAttribute(String(value))}"` : '',
  )
  return `<${name}${written.join('')}${inner ? `>${inner}</${name}>` : '/>'}`
}

/** An element that holds text, or nothing if there is none. */
export function field(name: string, text: string | null | undefined): string {
  return text ? element(name, {}, escapeText(text)) : ''
}

/** A whole document, on one line or indented. Values never gain white space, which Atom forbids around ids and dates. */
export function layOut(xml: string, pretty: boolean): string {
  let result = '<?xml version="1.0" encoding="utf-8"?>'
  let depth = 0
  let isLeaf = false
  const newLine = () => (pretty ? `\n${'  '.repeat(depth)}` : '')
  for (const token of tokensOf(xml)) {
    const source = xml.slice(token.start, token.end)
    if (token.type === 'open') {
      result += newLine() + source
      isLeaf = !token.selfClosing
      if (isLeaf) depth++
    } else if (token.type === 'close') {
      depth--
      result += (isLeaf ? '' : newLine()) + source
      isLeaf = false
    } else if (token.type === 'cdata') result += escapeText(token.text)
    else if (token.type === 'text' && source.trim()) result += source
  }
  // A raw carriage return would be read back as a line feed.
  return `${withoutControls(result).replaceAll('\r', '&#13;')}\n`
}
