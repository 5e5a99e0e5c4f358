import { checkDepth, checkExpansion } from '../limits.js'
import { Scanner } from '../markup/scanner.js'

const DECLARATION = /<!ENTITY\s+([\w.:-]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g
const PREDEFINED = new Set(['amp', 'lt', 'gt', 'quot', 'apos'])

/** Replaces the entities that the prologue declares. An external one is never fetched, and reads as nothing. */
export function expandEntities(prologue: string, body: string): string {
  const declared = new Map<string, string>()
  for (const [, name = '', double, single] of prologue.matchAll(DECLARATION)) {
    if (!PREDEFINED.has(name) && !declared.has(name)) declared.set(name, double ?? single ?? '')
  }
  if (declared.size === 0) return body

  let added = 0
  const expand = (text: string, depth: number): string =>
    text.replace(/&([\w.:-]+);/g, (reference, name: string) => {
      const value = declared.get(name)
      if (value === undefined) return reference
      added += value.length
      checkExpansion(added)
      checkDepth(depth)
      return expand(value, depth + 1)
    })

  const scanner = new Scanner(body)
  let result = ''
  let copied = 0
  for (let token = scanner.next(); token; token = scanner.next()) {
    if (token.type !== 'text' && token.type !== 'open') continue
    const source = body.slice(token.start, token.end)
    const expanded = source.includes('&') ? expand(source, 1) : source
    if (expanded === source) continue
    result += body.slice(copied, token.start) + expanded
    copied = token.end
  }
  return result + body.slice(copied)
}
