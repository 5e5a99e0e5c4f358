import { type Element, isTag, isText, type ParentNode } from 'domhandler'
import { find, INVISIBLE } from './page.js'

/** Totals for an element and everything inside it. */
interface ElementStats {
  letters: number
  /** The link with the most text. */
  link: { href: string; letters: number } | undefined
  headings: number
  hasTime: boolean
}

interface Group {
  blocks: Element[]
  links: Set<string>
  score: number
}

const BOILERPLATE_TAG = /^(nav|footer|aside|select)$/
const BOILERPLATE_NAME =
  /(^|\s)(site-|main-)?(nav|navbar|navigation|menu|footer|sidebar|breadcrumbs?|pagination|comments)(\s|$)/i
/** Links shorter than this, and without a heading, are menus and tags. */
const HEADLINE_LETTERS = 18
/** Added to the length of a link in a heading, so that it is chosen over any longer link beside it. */
const HEADING_BONUS = 1000

/** The elements that look most like a page's list of stories: many of one shape, each with its own headline link. */
export function repeatedBlocks(root: ParentNode): Element[] {
  const groups = new Map<string, Group>()
  const candidates: { element: Element; hasHeadline: boolean }[] = []

  function visit(node: ParentNode): ElementStats {
    const stats: ElementStats = { letters: 0, link: undefined, headings: 0, hasTime: false }
    for (const child of node.children) {
      if (isText(child)) stats.letters += child.data.trim().length
      if (!isTag(child) || isBoilerplate(child)) continue
      const inner = addOwnStats(child, visit(child))
      consider(child, inner)
      stats.letters += inner.letters
      stats.headings += inner.headings
      stats.hasTime ||= inner.hasTime
      if (inner.link && inner.link.letters > (stats.link?.letters ?? -1)) stats.link = inner.link
    }
    return stats
  }

  function consider(element: Element, { link, headings, hasTime }: ElementStats): void {
    // An element with more than two headings is a section that holds several entries.
    if (!link || headings > 2 || (headings === 0 && link.letters < HEADLINE_LETTERS)) return
    candidates.push({ element, hasHeadline: link.letters >= HEADING_BONUS })
    const shape = shapeOf(element)
    const group = groups.get(shape) ?? { blocks: [], links: new Set(), score: 0 }
    groups.set(shape, group)
    if (group.links.has(link.href)) return
    group.links.add(link.href)
    group.blocks.push(element)
    group.score += 1 + (headings > 0 ? 2 : 0) + Number(hasTime) + Number(element.name === 'article')
  }

  visit(root)
  let best: Group | undefined
  for (const group of groups.values()) {
    const isList = group.blocks.length > 1 || (group.blocks[0]?.name === 'article' && hasHeadlineLink(group.blocks[0]))
    // Inner elements come first, so a tie goes to the outer one, which holds more of the story.
    if (isList && group.score >= (best?.score ?? 3)) best = group
  }
  // A lead story is often styled apart from the list that it heads.
  const blocks = new Set(best?.blocks)
  const parents = new Set(best?.blocks.map(({ parent }) => parent))
  return candidates
    .filter(({ element, hasHeadline }) => blocks.has(element) || (hasHeadline && parents.has(element.parent)))
    .map(({ element }) => element)
}

function hasHeadlineLink(block: Element): boolean {
  return find(':is(h1, h2, h3) a[href], a[href] :is(h1, h2, h3)', block) !== null
}

function addOwnStats({ name, attribs: { href } }: Element, stats: ElementStats): ElementStats {
  if (name === 'a' && href && !/^(#|javascript:|mailto:)/i.test(href)) stats.link = { href, letters: stats.letters }
  if (/^h[1-6]$/.test(name)) {
    stats.headings++

    if (stats.link) stats.link = { ...stats.link, letters: stats.link.letters + HEADING_BONUS }
  }
  stats.hasTime ||= name === 'time'
  return stats
}

function isBoilerplate({ name, attribs }: Element): boolean {
  if (name === 'html' || name === 'body') return false
  const names = `${attribs.class ?? ''} ${attribs.id ?? ''} ${attribs.role ?? ''}`
  return INVISIBLE.test(name) || BOILERPLATE_TAG.test(name) || BOILERPLATE_NAME.test(names)
}

/** The tag and first class, less numbers and modifiers, so that "post-12" and "card--wide" stay with their kind. */
function shapeOf(element: Element): string {
  if (element.name === 'article') return 'article'
  const kind = element.attribs.class?.trim().split(/\s|--/, 1)[0]?.replace(/\d+/g, '')
  if (kind && !/^(odd|even|first|last)$/.test(kind)) return `${element.name}.${kind}`
  return `${element.parent && isTag(element.parent) ? shapeOf(element.parent) : ''}>${element.name}`
}
