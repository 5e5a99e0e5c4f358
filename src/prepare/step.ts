import type { RenderedVersion, Rendering } from '../domain/delivery.js'
import type { Clearance } from '../domain/post.js'
import type { Verdict } from '../domain/post-event.js'
import type { Item } from '../feed/item.js'
import type { Model } from '../filter/model/model.js'
import type { Log } from '../log.js'
import type { PostInput } from '../render/post.js'
import type { Subscription } from '../subscription/subscription.js'
import { displayUrl } from '../text/links.js'
import type { Pages } from './pages.js'
import type { ShortLinks } from './short-links.js'
import type { TelegraphPages } from './telegraph-pages.js'

/** What an item is prepared for, and with which settings. */
export type Job = {
  subscription: Pick<Subscription, 'url' | 'options'> & { id?: number }
  rendering: Omit<Rendering, 'sources'>
  /** The article that was last fetched for the item, if one was. */
  lastArticle?: string | null
  /** Results of requests, kept by a caller that may prepare the same version of the item again. */
  cache?: Map<string, Promise<unknown>>
} & (
  | { purpose: 'send' | 'preview'; model: Model | null; clearance: Clearance | null }
  /** `shown` is the version that the chat has, if the post's message lists it. */
  | { purpose: 'edit'; shown: RenderedVersion | undefined }
)

/** A preview has no shortener and no Telegraph, and so leaves no trace at either. */
export interface Tools {
  pages: Pages
  log: Log
  shortLinks?: ShortLinks
  telegraph?: TelegraphPages
}

/** What the steps have made of an item so far. */
export interface Prepared {
  item: Item
  verdict: Verdict
  /** What was fetched for it. This is stored with the post, and comes back as `shown` for an edit. */
  fetched: Omit<RenderedVersion, 'fingerprint' | 'link'>
  /** The article that was fetched just now, for the caller to store. */
  article: string | null
  /** For an edit that lacks something: `outdated` can be shown for now, and `unusable` must not. Both are tried again. */
  shortfall?: 'outdated' | 'unusable'
}

/** Returns what it changes. */
export type Step = (prepared: Prepared, job: Job, tools: Tools) => Promise<Partial<Prepared>> | Partial<Prepared>

export function cached<T>({ cache }: Pick<Job, 'cache'>, key: string, request: () => Promise<T>): Promise<T> {
  const result = (cache?.get(key) as Promise<T> | undefined) ?? request()
  cache?.set(key, result)
  return result
}

/** The item as the renderer takes it. */
export function inputOf({ item, fetched }: Prepared, { subscription, rendering }: Job, { log }: Tools): PostInput {
  const url = displayUrl(subscription.url)
  return {
    item,
    feed: { ...rendering.feed, url },
    shortLink: fetched.shortLink,
    telegraphUrl: fetched.telegraph?.url,
    onProblem: (problem) => log.warn({ url, title: item.title }, problem),
  }
}
