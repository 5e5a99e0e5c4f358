import { selectAll } from 'css-select'
import { render } from 'dom-serializer'
import { type AnyNode, type Element, isTag } from 'domhandler'
import type { Scrape } from '../item.js'
import { imageSource } from '../markup/media.js'
import { withoutControls } from '../markup/scanner.js'
import { compiled, find, textOf } from './page.js'
import type { ScrapedEntry } from './scraped-entry.js'

type Selectors = Omit<Exclude<Scrape, 'auto'>, 'item'>

const HEADING = 'h1, h2, h3, h4, h5, h6'
const NAMED_TITLE = '[class*=title i], [class*=headline i]'
const LINK = 'a[href]:not([href=""], [href^="#"], [href^="javascript:" i], [href^="mailto:" i])'
const DATE = 'time, [itemprop=datePublished], [class*=date i]'

/** Reads one block of a list page. A field with no selector is looked for in the usual places. */
export function readBlock(block: Element, selectors: Selectors = {}): ScrapedEntry {
  const pick = (selector: string, scope: Element | null = block) =>
    scope && (find(selector, scope) ?? (compiled(selector)(scope) ? scope : null))
  const heading = selectors.title
    ? pick(selectors.title)
    : (pick(HEADING) ?? pick(NAMED_TITLE) ?? wordiestLink(block) ?? block)
  const holder = selectors.link ? pick(selectors.link) : heading
  const anchor = holder?.attribs.href ? holder : (pick(LINK, holder) ?? linkAround(holder))
  const date = pick(selectors.date ?? DATE)
  const time = pick('time', date) ?? date
  const summary = pick(selectors.summary ?? 'p')
  const isSummary = summary && (selectors.summary || (textOf(summary) && textOf(summary) !== textOf(heading)))
  const picture = pick(selectors.image ?? 'img')
  return {
    title: textOf(heading) ?? heading?.attribs.title?.trim() ?? null,
    link: (anchor ?? (selectors.link ? null : pick(LINK)))?.attribs.href,
    dates: [time?.attribs.datetime, time?.attribs.content, time?.attribs.title, textOf(date)],
    summary: isSummary ? withoutControls(render(summary.children, { encodeEntities: 'utf8' })).trim() || null : null,
    image: picture ? pictureIn(pick('img', picture) ?? picture) : undefined,
  }
}

function linkAround(element: Element | null): Element | null {
  for (let parent = element?.parent; parent && isTag(parent); parent = parent.parent) {
    if (parent.name === 'a') return parent
  }
  return null
}

function wordiestLink(block: Element): Element | undefined {
  const links = selectAll<AnyNode, Element>(compiled(LINK), block).map((link) => ({
    link,
    length: textOf(link)?.length ?? 0,
  }))
  return links.filter(({ length }) => length > 0).sort((a, b) => b.length - a.length)[0]?.link
}

function pictureIn({ attribs }: Element): string | undefined {
  const background = /url\(["']?([^"'()]+)/.exec(attribs.style ?? '')?.[1]
  return imageSource((name) => attribs[name]) ?? attribs.content ?? background
}
