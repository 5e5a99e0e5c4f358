import type { Message } from 'grammy/types'
import { parseChat } from '../../config/chat.js'
import type { PostReport } from '../../store/views/reports.js'
import { displayUrl, linkKey } from '../../text/links.js'
import { linksIn } from '../addresses.js'
import type { Desk, Talk } from '../context.js'
import { bold, clip, html, lines, paragraphs } from '../html.js'
import { headline, postCard, routeOf, stateLine } from '../screens/post-card.js'
import { button, CommandError, inRows } from '../screens/screen.js'
import { ago } from '../screens/times.js'

const MOST_POSTS = 20
const MOST_LINKS = 10
const MOST_FEEDS = 5
export const MESSAGE_LINK = /^https?:\/\/(?:t|telegram)\.me\/(?:s\/)?(?:c\/\d+|\w+)(?:\/\d+)?\/(\d+)(?:[?#]|$)/i

export async function why(desk: Desk, talk: Talk): Promise<void> {
  const { message } = talk
  const links = message ? linksIn(message) : []
  const subject = message?.reply_to_message
  if (links.length > 0) return explain(desk, talk, [], links)
  // In a forum, every message counts as a reply to the opening of its topic.
  if (!subject || subject.forum_topic_created) throw new CommandError(desk.words.usage.why)
  return explainMessage(desk, talk, subject as Message)
}

/** For a post that is forwarded or replied to. */
export function explainMessage(desk: Desk, talk: Talk, message: Message): Promise<void> {
  const origin = message.forward_origin
  const { chat, message_id } = origin?.type === 'channel' ? origin : message
  return explain(desk, talk, postsOfMessage(desk, chat.id, message_id), linksIn(message))
}

function postsOfMessage({ store }: Desk, chatId: number, messageId: number): PostReport[] {
  const delivery = store.deliveries.ofMessage(chatId, messageId)
  return delivery === undefined ? [] : store.reports.postsOfDelivery(delivery)
}

function postsOfLink(desk: Desk, link: string): PostReport[] {
  const { store, chats } = desk
  const messageId = MESSAGE_LINK.exec(link)?.[1]
  const sent = messageId && /\.me\/(s\/)?[a-z]/i.test(link) && chats.canonical(parseChat(link))
  const ofMessage = sent ? postsOfMessage(desk, Number(sent), Number(messageId)) : []
  if (ofMessage.length > 0) return ofMessage
  // A browser's address often differs from the feed's by "www.", a fragment or a query.
  const exact = linkKey(link)
  const trimmed = [exact, linkKey(link.replace(/#.*/, '')), linkKey(link.replace(/[?#].*/, ''))]
  const spellings = trimmed.flatMap((each) => [each, each.startsWith('www.') ? each.slice(4) : `www.${each}`])
  for (const spelling of new Set(spellings)) {
    const posts = store.reports.postsOfLink(spelling, MOST_POSTS)
    if (posts.length > 0) return posts
  }
  return []
}

function postsOfLinks(desk: Desk, links: string[]): PostReport[] {
  const found = links.slice(0, MOST_LINKS).flatMap((link) => postsOfLink(desk, link))
  const long = found.length === 0 && links[0] !== undefined && desk.store.reports.longLink(links[0])
  return long ? postsOfLink(desk, long) : [...new Map(found.map((post) => [post.id, post])).values()]
}

async function explain(desk: Desk, talk: Talk, known: PostReport[], links: string[]): Promise<void> {
  const posts = (known.length > 0 ? known : postsOfLinks(desk, links)).slice(0, MOST_POSTS)
  const [first, second] = posts
  if (!first) return talk.show({ text: links[0] === undefined ? desk.words.notMyPost : neverSeen(desk, links[0]) })
  if (!second) return talk.show(postCard(desk, first, 'why'))
  const entries = posts.map((post, index) =>
    lines(html`${index + 1}. ${bold(headline(desk, post, 120))}`, routeOf(desk, post), stateLine(desk, post)),
  )
  const buttons = posts.map(({ id }, index) => button(String(index + 1), 'post', 'show', id, '', 'why'))
  await talk.show({ text: paragraphs(...entries, desk.words.pickForHistory), buttons: inRows(buttons, 5) })
}

/** The likeliest cause is that the site's feed fails, or has not been read since. */
function neverSeen(desk: Desk, link: string) {
  const { store, words } = desk
  const hostOf = (url: string | null) =>
    /^https?:\/\/(?:[^/?#]*@)?(?:www\.)?([^/?#]+)/i.exec(url ?? '')?.[1]?.toLowerCase()
  const host = hostOf(link)
  const feeds = store.reports.feeds().filter(({ url, siteUrl }) => hostOf(url) === host || hostOf(siteUrl) === host)
  const told = feeds.slice(0, MOST_FEEDS).map(({ title, url, goodAt, failures, error }) => {
    const read = goodAt === null ? words.neverRead : words.lastRead(ago(desk, goodAt))
    return html`• ${bold(clip(title ?? displayUrl(url), 60))}. ${read}${failures > 0 ? ` ⚠️ ${clip(error ?? '', 200)}` : ''}`
  })
  return paragraphs(words.neverSeen, told.length > 0 ? lines(words.feedsOfSite, ...told) : words.noFeedOfSite)
}
