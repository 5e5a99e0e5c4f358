import type { Look } from '../domain/look.js'
import type { Message } from '../domain/message.js'
import type { FeedInfo, Item } from '../feed/item.js'
import { judge, type Verdict } from '../filter/judge.js'
import type { Model } from '../filter/model/model.js'
import type { Log } from '../log.js'
import { type PostInput, renderPost } from '../render/post.js'
import type { Subscription } from '../subscription/subscription.js'
import { inputOf, lookOf } from './compose.js'
import type { Pages } from './pages.js'

export interface Preview {
  verdict: Verdict
  input: PostInput
  messages: Message[]
}

/** What a subscription would make of an item. It spends no short link and makes no Telegraph page. */
export async function previewItem(
  own: Item,
  { title, link }: Pick<FeedInfo, 'title' | 'link'>,
  subscription: Pick<Subscription, 'url' | 'name' | 'options'>,
  { pages, model, language, log }: { pages: Pages; model: Model | null; language: Look['language']; log: Log },
): Promise<Preview> {
  const { options, name } = subscription
  const item = (options.full_text && !options.digest && (await pages.withArticle(own, subscription))) || own
  const input = inputOf(item, { shortLink: null, telegraph: null }, { title, link, name }, subscription, log)
  // The model also judges an item as it arrives, before its article is fetched.
  const onArrival = item === own ? undefined : judge(own, { ...options, include: [], exclude: [] }, model)
  const whenDue = judge(item, options, model)
  const verdict = onArrival?.state === 'filtered' || whenDue.state === 'held' ? (onArrival ?? whenDue) : whenDue
  return { verdict, input, messages: renderPost(input, lookOf(options, language)) }
}
