import { selectAll } from 'css-select'
import type { AnyNode, Element } from 'domhandler'
import { lengthOf } from '../bounded-item.js'
import { blockPageIn } from '../diagnose.js'
import { FeedError } from '../error.js'
import type { FeedInfo, Item, Scrape } from '../item.js'
import { checkItemCount, growthCheck } from '../limits.js'
import { distinct, oneLine } from '../markup/text.js'
import { asJson, type SplitDocument } from '../split-document.js'
import { readBlock } from './block.js'
import { jsonLdEntries } from './json-ld.js'
import { attributeAt, find, type Page, parsePage, textOf } from './page.js'
import { repeatedBlocks } from './repeated-blocks.js'
import { itemOf, type ScrapedEntry } from './scraped-entry.js'
import { selectorProblem } from './selector.js'

export function splitPage(html: string, url: string | undefined, scrape: Scrape): SplitDocument {
  const page = parsePage(html, url)
  const items = scrape === 'auto' ? guessItems(page) : selectItems(page, scrape)
  const partial = page.unfinished.size > 0
  // A broad selector also matches elements of a challenge page, so items without links are a reason to check for one.
  const barrier = typeof items === 'string' || items.every(({ link }) => !link) ? blockPageIn(html) : undefined
  if (barrier) throw barrier
  if (typeof items === 'string') {
    throw new FeedError(partial ? 'cut-off' : 'no-match', partial ? `The page is cut off. ${items}` : items)
  }
  // A block's markup changes with every counter and nonce in it, so the item itself is what is compared.
  const sources = asJson(items)
  const parse = async (positions: number[]) => positions.flatMap((position) => items[position] ?? [])
  return { feed: feedInfoOf(page, url), partial, context: '', sources, parse }
}

/** The items, or a sentence on why there are none. */
function selectItems(page: Page, selectors: Exclude<Scrape, 'auto'>): Item[] | string {
  for (const [field, selector] of Object.entries(selectors)) {
    const problem = selector === undefined ? null : selectorProblem(selector)
    if (problem) throw new FeedError('no-match', `The ${field} selector "${selector}" is not valid: ${problem}.`)
  }
  const blocks = selectAll<AnyNode, Element>(selectors.item, page.root).filter((block) => !page.unfinished.has(block))
  if (blocks.length === 0) return `The item selector "${selectors.item}" matches nothing on the page.`
  checkItemCount(blocks.length)
  const entries = readBlocks(blocks, page, selectors)
  // If the title or link selector stopped matching, every item would look new, so that is reported as a failure.
  for (const field of ['title', 'link'] as const) {
    if (selectors[field] && !entries.some((entry) => entry[field])) {
      return `The ${field} selector "${selectors[field]}" finds no ${field} inside "${selectors.item}".`
    }
  }
  const items = itemsOf(entries, page)
  return items.length > 0 ? items : `What the item selector "${selectors.item}" matches has neither text nor a link.`
}

function guessItems(page: Page): Item[] | string {
  const isElsewhere = ({ link }: Item) => link !== null && link.split('#', 1)[0] !== page.base
  const described = itemsOf(jsonLdEntries(page.root), page).filter(isElsewhere)
  const blocks = repeatedBlocks(page.root).filter((block) => !page.unfinished.has(block))
  checkItemCount(blocks.length)
  const repeated = itemsOf(readBlocks(blocks, page), page).filter(isElsewhere)
  // Some pages describe only their lead stories.
  const items = described.length > 1 && described.length * 2 > repeated.length ? described : repeated
  return items.length > 0 ? items : 'No list of stories was found on the page. Give CSS selectors instead of "auto".'
}

/** Blocks may lie inside one another, and then the same markup is read for each. */
function readBlocks(blocks: Element[], page: Page, selectors?: Exclude<Scrape, 'auto'>): ScrapedEntry[] {
  const checkGrowth = growthCheck(page.length)
  for (const { startIndex, endIndex } of blocks) checkGrowth((endIndex ?? 0) - (startIndex ?? 0))
  return blocks.map((block) => readBlock(block, selectors))
}

function itemsOf(entries: ScrapedEntry[], { base, length }: Page): Item[] {
  checkItemCount(entries.length)
  const checkGrowth = growthCheck(length)
  const items = new Map<string, Item>()
  for (const entry of entries) {
    const item = itemOf(entry, base)
    checkGrowth(lengthOf(item))
    const key = `${item.link} ${item.title}`
    if ((item.link || item.title) && !items.has(key)) items.set(key, item)
  }
  return [...items.values()]
}

function feedInfoOf({ root, base }: Page, url: string | undefined): FeedInfo {
  const meta = (name: string) =>
    oneLine(attributeAt(root, `meta[name="${name}" i], meta[property="${name}"]`, 'content'))
  return {
    format: 'scraped',
    title: textOf(find('title', root)) ?? meta('og:site_name'),
    link: url ?? base ?? null,
    description: meta('description') ?? meta('og:description'),
    language: oneLine(attributeAt(root, 'html', 'lang')),
    authors: distinct([meta('author')]),
    updated: null,
    ttl: null,
  }
}
