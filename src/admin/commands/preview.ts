import { lookOf } from '../../prepare/compose.js'
import { previewItem } from '../../prepare/preview.js'
import { renderDigest } from '../../render/digest.js'
import type { Subscription } from '../../subscription/subscription.js'
import { TelegramRequestError } from '../bot-client.js'
import type { Desk, Talk } from '../context.js'
import { lines } from '../html.js'
import { reasonText } from '../screens/post-card.js'
import { CommandError } from '../screens/screen.js'
import { newestOf, readFeed } from './subscribe.js'

type Feed = Pick<Subscription, 'url' | 'name' | 'chat' | 'trusted' | 'options'>

/** Shows the admin a feed's newest item as its post would look. Nothing is stored. */
export async function showPreview(desk: Desk, { target }: Talk, feed: Feed): Promise<void> {
  const { client, pages, models, config, log, words } = desk
  const { options } = feed
  const { language } = config().telegram
  client.showTyping(target)
  const document = await readFeed(desk, feed)
  const item = newestOf(document.items)
  if (!item) throw new CommandError(lines(words.noItems))
  const tools = { pages, model: models.of(feed), language, log }
  const { verdict, input, messages } = await previewItem(item, document.feed, feed, tools)
  const notes = new Set<string>()
  try {
    for (const message of options.digest ? [renderDigest([input], lookOf(options, language)).message] : messages) {
      const refusal = await client.sendPreview(target, message, options.link_preview)
      if (refusal) notes.add(words.mediaLeftOut(refusal))
    }
  } catch (error) {
    if (!(error instanceof TelegramRequestError)) throw error
    notes.add(words.previewRefused(error.message))
  }
  if (verdict.state !== 'held') notes.add(words.verdicts[verdict.state](reasonText(desk, verdict.reason)))
  if (notes.size > 0) await client.send(target, { text: lines(...notes) })
}
