import { resolve } from 'node:path'
import type { Command } from 'commander'
import type { Config } from '../config/load.js'
import { parseOptionText, resolveOptions } from '../config/options.js'
import type { Message } from '../domain/message.js'
import { describeReason } from '../domain/reason.js'
import { ReaderPool } from '../feed/read/reader-pool.js'
import { HttpClient } from '../http/client.js'
import { AutoModels } from '../learning/auto-models.js'
import { loadModelFiles, Models } from '../learning/models.js'
import { createLog } from '../log.js'
import { loadSource } from '../poll/fetch/load-source.js'
import { lookOf } from '../prepare/compose.js'
import { Pages } from '../prepare/pages.js'
import { previewItem } from '../prepare/preview.js'
import { renderDigest } from '../render/digest.js'
import type { PostInput } from '../render/post.js'
import { Chats } from '../store/known-chats.js'
import type { Store } from '../store/store.js'
import { fetchOptionsOf } from '../subscription/fetch-options.js'
import { plannedSubscriptions } from '../subscription/planned.js'
import type { SubscriptionSettings } from '../subscription/subscription.js'
import { showMessage } from '../telegram/terminal-transport.js'
import { printable } from '../text/printable.js'
import { write } from './output.js'
import { withStore } from './stored.js'

interface Flags {
  template?: string
  limit?: number
  html?: boolean
}

export async function printPreview(source: string, flags: Flags, command: Command): Promise<void> {
  const { config, log, subscription, model } = await withStore(command, (store, config) => {
    const subscription = subscriptionFor(source, flags, store, config)
    const log = createLog(config)
    const models = new Models(new AutoModels(store.models, new Chats(store.chats), log))
    models.files = loadModelFiles(config)
    return { config, log, subscription, model: models.of(subscription) }
  })
  const [http, reader] = [new HttpClient(config.fetch), new ReaderPool()]
  const { language } = config.telegram
  const tools = { pages: new Pages({ http: () => http, reader, log }), model, language, log }
  const show = (heading: string, messages: Message[]) => {
    const texts = messages.map((message) => (flags.html ? message.html : showMessage(message)))
    return write(printable(`--- ${heading}\n${texts.map((text) => `${text}\n`).join('--- continued\n')}\n`))
  }

  try {
    const { feed, items } = await loadSource(subscription.url, { http, reader, ...fetchOptionsOf(subscription) })
    const forDigest: PostInput[] = []
    for (const [index, item] of items.slice(0, flags.limit).entries()) {
      const { verdict, input, messages } = await previewItem(item, feed, subscription, tools)
      const why = verdict.state === 'held' ? '' : `: ${describeReason(verdict.reason)}`
      if (verdict.state === 'filtered')
        await show(`item ${index + 1} is left out${why}\n${item.title ?? item.link}`, [])
      else if (!subscription.options.digest) await show(`item ${index + 1}${why}`, messages)
      else {
        if (why) await show(`item ${index + 1}${why}\n${item.title ?? item.link}`, [])
        forDigest.unshift(input)
      }
    }
    while (forDigest.length > 0) {
      const { message, count } = renderDigest(forDigest, lookOf(subscription.options, language))
      await show(`a digest of ${forDigest.splice(0, count).length}`, [message])
    }
    if (items.length === 0) await write('The feed has no items.\n')
  } finally {
    http.close()
    await reader.close()
  }
}

/** The subscription that the source names, or else one with the defaults. */
function subscriptionFor(source: string, { template }: Flags, store: Store, config: Config): SubscriptionSettings {
  const trial = template === undefined ? {} : { template: parseOptionText('template', template) }
  const planned = plannedSubscriptions(store, config, trial)
  const known =
    planned.find(({ name }) => name === source) ?? planned.find(({ url }) => url === source || url === resolve(source))
  const route = { url: source, name: null, chat: config.defaultChat ?? '', topic: null }
  return known ?? { ...route, trusted: true, options: resolveOptions(config.defaults, trial) }
}
