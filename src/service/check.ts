import type { Api } from 'grammy'
import type { UserFromGetMe } from 'grammy/types'
import type { Config } from '../config/load.js'
import { messageOf } from '../errors.js'
import { ReaderPool } from '../feed/read/reader-pool.js'
import { ByteBudget } from '../http/byte-budget.js'
import { HttpClient } from '../http/client.js'
import { loadSource } from '../poll/fetch/load-source.js'
import { FetchPool } from '../poll/fetch/pool.js'
import { checkShortener } from '../shorten/shorten.js'
import { warningIfReadableByOthers } from '../store/sqlite/private-files.js'
import { fetchKeyOf, fetchOptionsOf } from '../subscription/fetch-options.js'
import type { SubscriptionSettings } from '../subscription/subscription.js'
import { createApi, forGrammy, READ_DEADLINE } from '../telegram/api.js'
import { BAD_TOKEN } from '../telegram/bad-token.js'
import { failureOf } from '../telegram/failure.js'
import { concernsBot } from '../telegram/refusals.js'
import { postingRights, type Rights } from '../telegram/rights.js'
import { displayUrl } from '../text/links.js'

/** `misconfigured` is a failure that no retry can mend. */
export interface Finding {
  verdict: 'ok' | 'warning' | 'failed' | 'misconfigured'
  subject: string
  detail: string
}

type Report = (finding: Finding) => void

const RIGHTS: Record<Exclude<Rights['kind'], 'may-post' | 'unknown'>, string> = {
  'no-chat':
    'Telegram knows no such chat. Check the name. A private channel goes by its id (-100...), once the bot is in it.',
  'not-member': 'The bot is not in this chat. Add it as an administrator with the right to post messages.',
  'may-not-post': 'The bot may not post here. Make it an administrator with the right to post messages.',
  'not-a-forum': 'This chat has no topics. Remove "topic", or turn topics on in the group\'s settings.',
}

const NO_ANSWER = 'Check the network, telegram.api_root and telegram.proxy.'
const BOT_REFUSED =
  'Telegram refuses the bot itself. If it was moved to another Bot API server, set telegram.api_root. ' +
  'If it is frozen, ask @BotSupport.'
const PRIVACY_MODE =
  'The bot is in privacy mode and does not administer this group, so it misses forwarded posts, uploaded files and ' +
  'some commands there. Make it an administrator, or turn the mode off (@BotFather, /setprivacy) and add it to the group again.'

/** Tries everything outside that the service depends on, and posts nothing. */
export async function checkSetup(config: Config, planned: SubscriptionSettings[], report: Report): Promise<void> {
  const http = new HttpClient(config.fetch)
  const reader = new ReaderPool()
  try {
    const exposed = warningIfReadableByOthers(config.database)
    if (exposed) report({ verdict: 'warning', subject: 'database', detail: exposed })
    await checkTelegram(config, planned, report)
    if (config.shortener) {
      const problem = await checkShortener(http, config.shortener)
      report({ verdict: problem ? 'failed' : 'ok', subject: 'shortener', detail: problem ?? config.shortener.provider })
    }
    await checkFeeds(config, planned, { http, reader }, report)
  } finally {
    http.close()
    await reader.close()
  }
}

async function checkTelegram(config: Config, planned: SubscriptionSettings[], report: Report): Promise<void> {
  const api = await createApi(config).catch((error) => {
    report({ verdict: 'misconfigured', subject: 'token', detail: messageOf(error) })
  })
  const bot = await api?.getMe(forGrammy(AbortSignal.timeout(READ_DEADLINE))).catch((error) => {
    const failure = failureOf(error)
    const remedy = `${failure.error}. ${concernsBot(failure.error) ? BOT_REFUSED : NO_ANSWER}`
    const isBad = failure.kind === 'bad-token'
    report({ verdict: isBad ? 'misconfigured' : 'failed', subject: 'token', detail: isBad ? BAD_TOKEN : remedy })
  })
  if (!api || !bot) return
  report({ verdict: 'ok', subject: 'token', detail: `the bot is @${bot.username}` })

  const { defaultChat, defaultTopic } = config
  const targets = planned.length === 0 && defaultChat ? [{ chat: defaultChat, topic: defaultTopic }] : planned
  for (const { chat, topic } of new Map(
    targets.map((each) => [`${each.chat} ${each.topic === null}`, each]),
  ).values()) {
    const rights = await postingRights(api, bot.id, chat, topic)
    const subject = `chat ${chat}`
    if (rights.kind === 'may-post') report({ verdict: 'ok', subject, detail: `the bot may post in "${rights.title}"` })
    else report({ verdict: 'failed', subject, detail: rights.kind === 'unknown' ? rights.error : RIGHTS[rights.kind] })
  }

  const needsReview = planned.some(({ options }) => options.review !== 'off')
  report({ subject: 'admin chat', ...(await checkAdminChat(api, bot, config.telegram.admin_chat, needsReview)) })
}

async function checkAdminChat(
  api: Api,
  bot: UserFromGetMe,
  chat: string | undefined,
  needsReview: boolean,
): Promise<Omit<Finding, 'subject'>> {
  if (chat === undefined) {
    const detail =
      'None is set, so there are no commands or alerts. Send /start to the running bot, and put the id into telegram.admins.'
    return { verdict: needsReview ? 'failed' : 'warning', detail }
  }
  const rights = await postingRights(api, bot.id, chat, null)
  if (rights.kind === 'unknown') return { verdict: 'warning', detail: `${chat} could not be checked: ${rights.error}` }
  if (rights.kind !== 'may-post') {
    const detail = `The bot cannot write to ${chat}. Send /start to @${bot.username}, or add it to that chat.`
    return { verdict: 'warning', detail }
  }
  const missesMessages = rights.isOrdinaryMember && !bot.can_read_all_group_messages
  return missesMessages ? { verdict: 'warning', detail: `${chat}: ${PRIVACY_MODE}` } : { verdict: 'ok', detail: chat }
}

async function checkFeeds(
  config: Config,
  planned: SubscriptionSettings[],
  tools: { http: HttpClient; reader: ReaderPool },
  report: Report,
): Promise<void> {
  const fetches = new Map(planned.map((each) => [`${fetchKeyOf(each)} ${each.url}`, each]))
  if (fetches.size === 0) {
    report({ verdict: 'warning', subject: 'feeds', detail: 'There are none. Add a [[feeds]] table, or use /sub.' })
  }
  const budget = new ByteBudget()
  const check = async (subscription: SubscriptionSettings) => {
    const { url } = subscription
    const subject = `feed ${displayUrl(url)}`
    const room = budget.open(() => false)
    try {
      const { feed, items, partial } = await loadSource(url, { ...tools, ...fetchOptionsOf(subscription), room })
      const detail = `"${feed.title ?? 'untitled'}", ${items.length} items${partial ? ', but the document is cut off' : ''}`
      report({ verdict: partial || items.length === 0 ? 'warning' : 'ok', subject, detail })
    } catch (error) {
      report({ verdict: 'failed', subject, detail: messageOf(error) })
    } finally {
      room.release()
    }
  }
  const pool = new FetchPool(
    () => config.fetch,
    () => performance.now(),
  )
  const inPool = (subscription: SubscriptionSettings) =>
    new Promise<void>((done) => {
      const run = () => check(subscription).then(done)
      pool.add({ host: URL.parse(subscription.url)?.hostname ?? '', urgent: false, slow: false, run })
    })
  await Promise.all([...fetches.values()].map(inPool))
}
