import { boundedItem } from '../feed/bounded-item.js'
import type { Item } from '../feed/item.js'
import { plainText } from '../text/plain-text.js'
import { compileRule, type Field, fold, type Rule, tidy } from './rule-syntax.js'

export { ruleProblem } from './rule-syntax.js'

export type Ruling = { kind: 'passed' } | { kind: 'excluded'; rule: string } | { kind: 'not-included' }

const CACHED_RULES = 20_000
const compiled = new Map<string, Rule>()

/** An item passes if no `exclude` rule matches it, and some `include` rule does or there is none. */
export function applyRules(item: Item, include: readonly string[], exclude: readonly string[]): Ruling {
  if (include.length + exclude.length === 0) return { kind: 'passed' }
  const read = readerOf(boundedItem({ ...item, media: [] }))
  const matches = (source: string) => {
    const rule = ruleOf(source)
    return rule.fields.some((field) => read(field, rule.reads).some(rule.matches))
  }
  const rule = exclude.find(matches)
  if (rule !== undefined) return { kind: 'excluded', rule }
  return include.length === 0 || include.some(matches) ? { kind: 'passed' } : { kind: 'not-included' }
}

function ruleOf(source: string): Rule {
  if (compiled.size > CACHED_RULES) compiled.clear()
  const rule = compiled.get(source) ?? compileRule(source)
  compiled.set(source, rule)
  return rule
}

/** Prepares a field's text when a rule first asks for it. */
function readerOf(item: Item): (field: Field, form: Rule['reads']) => string[] {
  const known: Record<Rule['reads'], Partial<Record<Field, string[]>>> = { tidy: {}, folded: {} }
  return function read(field, form): string[] {
    known[form][field] ??= form === 'tidy' ? textsOf(item, field).map(tidy) : read(field, 'tidy').map(fold)
    return known[form][field]
  }
}

function textsOf(item: Item, field: Field): string[] {
  switch (field) {
    case 'title':
      return [item.title ?? '']
    case 'link':
      return item.link === null ? [] : [item.link, readableLink(item.link)]
    case 'author':
      return item.authors
    case 'category':
      return item.categories
    // Feeds disagree on which of the two holds an item's only text.
    case 'summary':
      return [plainText(item.summary ?? item.content ?? '')]
    case 'content':
      return [plainText(item.content ?? item.summary ?? '')]
  }
}

function readableLink(link: string): string {
  try {
    return decodeURI(link)
  } catch {
    return link
  }
}
