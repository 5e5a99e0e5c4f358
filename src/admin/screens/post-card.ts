import { describeReason, type Reason } from '../../domain/reason.js'
import type { Post } from '../../store/posts.js'
import type { PostReport } from '../../store/views/reports.js'
import { displayUrl } from '../../text/links.js'
import { chatLabel, isSameChat } from '../commands/arguments/destination.js'
import type { Desk } from '../context.js'
import { bold, clip, type Html, html, lines, link, paragraphs } from '../html.js'
import { choicesFor, labelOf, stampOf } from '../view/decisions.js'
import { type Button, button, type Screen } from './screen.js'
import { ago, dateTime, duration } from './times.js'

/** Where a post's buttons stand, and so what is drawn again after a press: its card, its history, or a page of a list. */
export type ButtonLocation = 'card' | 'why' | `${'queue' | 'filtered' | 'recent'}:${number}`

export const reasonText = ({ words }: Desk, reason: Reason): string => clip(describeReason(reason, words.reasons), 300)

export function headline({ words }: Desk, post: PostReport, length = 200): Html {
  return link(clip(post.title, length) || words.untitled, post.link)
}

export function routeOf(desk: Desk, post: PostReport): string {
  const subscription = desk.subscriptions.get(post.subscriptionId)
  const feed = clip(subscription?.name ?? post.feedTitle ?? displayUrl(post.feedUrl), 60)
  const topic = subscription && isSameChat(desk, subscription.chat, post.chat) ? subscription.topic : null
  return `${feed} → ${chatLabel(desk, { chat: post.chat, topic })}`
}

/** The post's state, when it is due or was decided, and why. */
export function stateLine(desk: Desk, post: PostReport): Html {
  const { words, clock } = desk
  const wait = post.publishAt - clock.now()
  const due = wait > 0 ? words.dueIn(duration(desk, wait)) : words.due
  const when = post.state === 'held' ? due : ago(desk, (post.state === 'sent' && post.sentAt) || post.changedAt)
  const isObvious = ['posted', 'on-hold', 'needs-review', 'sending'].includes(post.reason.code)
  return html`${words.states[post.state]}, ${when}${isObvious ? '' : ` · ${reasonText(desk, post.reason)}`}`
}

export function decisionButtons(desk: Desk, post: Post, location: ButtonLocation): Button[] {
  return choicesFor(desk, post).map((choice) =>
    button(desk.words.choices[choice], 'post', choice, post.id, stampOf(post), location),
  )
}

/** Approving and rejecting label a post by themselves. */
export function labelButtons(
  desk: Desk,
  post: Post,
  location: ButtonLocation,
  [good, bad] = desk.words.labelButtons,
): Button[] {
  if (post.state === 'review') return []
  const label = labelOf(desk, post)
  return [
    button(label === 0 ? `${good} ✓` : good, 'post', 'good', post.id, '', location),
    button(label === 1 ? `${bad} ✓` : bad, 'post', 'bad', post.id, '', location),
  ]
}

export function postCard(desk: Desk, post: PostReport, location: 'card' | 'why'): Screen {
  const about = lines(bold(headline(desk, post)), routeOf(desk, post), stateLine(desk, post), messageLink(desk, post))
  if (location === 'card') return { text: about, buttons: [decisionButtons(desk, post, location)] }
  return {
    text: paragraphs(about, historyOf(desk, post)),
    buttons: [decisionButtons(desk, post, location), labelButtons(desk, post, location)],
  }
}

function historyOf(desk: Desk, post: PostReport): Html {
  const zone = desk.subscriptions.get(post.subscriptionId)?.options.timezone ?? 'UTC'
  const events = [...post.history, { at: post.changedAt, reason: post.reason }]
  const told = events.map(({ at, reason }) => `${dateTime(desk, at, zone)} · ${reasonText(desk, reason)}`)
  return lines(desk.words.history(zone), ...told)
}

function messageLink({ words }: Desk, { state, chatId, messageIds: [first] }: PostReport): Html | null {
  const channel = /^-100(\d{10})$/.exec(String(chatId))?.[1]
  if (state !== 'sent' || !channel || first === undefined) return null
  return link(words.openPost, `https://t.me/c/${Number(channel)}/${first}`)
}
