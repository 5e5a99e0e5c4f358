// Holds what the Bot API received against what the site served. It shares no code with the service.

const CHECK_VALID = 60_000
/** A send can cross a fetch on the wire. This much later, and after a further fetch, it no longer can. */
const CROSSING = 1000

export const numberOf = (text) => Number(/Story (\d+), version/.exec(text)?.[1])
const titleOf = (text) => /Story \d+, version \d+/.exec(text)?.[0]

/**
 * Returns, for each kind of finding, a list of its cases.
 *
 * - `stories`: `{ number, feed, titles, withdrawn, old }`, indexed by number
 * - `fetches`: `{ feed, at, shown }` in order of time
 * - `chats`: `{ name, feeds, deletes, sends: { at, text }[], messages: { id, text, sentAt, deleted }[] }`
 * - `stored`: the service's own `posts --json`, which is judged and never believed
 */
export function judge({ stories, fetches, chats, stored, hold }) {
  const kinds = `lost afterWithdrawal unchecked repeatsStanding repeatsDeleted sentOutOfOrder shownOutOfOrder wrongIds
    unrecorded outdated`
  const findings = Object.fromEntries(kinds.split(/\s+/).map((kind) => [kind, []]))
  const fetchesOf = groupBy(fetches, ({ feed }) => feed)
  for (const chat of chats) {
    const note = (kind, number) => findings[kind].push(`story ${number} in ${chat.name}`)
    for (const send of chat.sends) {
      const story = stories[numberOf(send.text)]
      const fault = story && !story.old ? faultOfSend(send, story, fetchesOf.get(story.feed) ?? [], hold) : 'unchecked'
      if (fault) note(fault, story?.number)
    }
    judgeOutcome(chat, stories, note)
    judgeOrder(chat, stories, note)
    judgeIds(chat, stored, note)
  }
  return findings
}

function faultOfSend({ at, text }, { number }, fetches, hold) {
  const earlier = fetches.filter((fetch) => fetch.at <= at)
  const first = earlier.findIndex(({ shown }) => shown.has(number))
  if (first < 0) return 'unchecked'
  const since = earlier.slice(first)
  if (since.slice(0, -1).some((fetch) => !fetch.shown.has(number) && fetch.at < at - CROSSING)) return 'afterWithdrawal'
  // The service cannot have detected the story before it was first served.
  const from = Math.max(since[0].at + hold, at - CHECK_VALID)
  const checks = since.filter((fetch) => fetch.at >= from)
  if (checks.some(({ shown }) => shown.get(number) === titleOf(text))) return null
  return checks.length > 0 && checks.every(({ shown }) => !shown.has(number)) ? 'afterWithdrawal' : 'unchecked'
}

function judgeOutcome({ feeds, deletes, messages }, stories, note) {
  const messagesOf = groupBy(messages, ({ text }) => numberOf(text))
  for (const { number, titles, withdrawn } of stories.filter(({ feed, old }) => feeds.includes(feed) && !old)) {
    const landed = messagesOf.get(number) ?? []
    const standing = landed.filter(({ deleted }) => !deleted)
    if (standing.length === 0 && !withdrawn) note('lost', number)
    for (let copy = 1; copy < landed.length; copy++) {
      note(copy < standing.length ? 'repeatsStanding' : 'repeatsDeleted', number)
    }
    const isOutdated = ({ text }) => (withdrawn ? deletes : titleOf(text) !== titles.at(-1))
    if (standing.some(isOutdated)) note('outdated', number)
  }
}

/** A story's place is that of its first standing message. */
function judgeOrder({ messages }, stories, note) {
  const standing = messages.filter(({ deleted }) => !deleted)
  const orders = { shownOutOfOrder: standing, sentOutOfOrder: standing.toSorted((a, b) => a.sentAt - b.sentAt) }
  for (const [kind, ordered] of Object.entries(orders)) {
    const newest = new Map()
    for (const number of new Set(ordered.map(({ text }) => numberOf(text)))) {
      const feed = stories[number]?.feed
      if (number < newest.get(feed)) note(kind, number)
      else newest.set(feed, number)
    }
  }
}

function judgeIds({ name, messages }, stored, note) {
  const standing = new Map(messages.filter(({ deleted }) => !deleted).map(({ id, text }) => [id, numberOf(text)]))
  const sent = stored.filter(({ chat, state }) => chat === name && state === 'sent')
  for (const { title, messageIds } of sent) {
    if (messageIds.length !== 1 || standing.get(messageIds[0]) !== numberOf(title)) note('wrongIds', numberOf(title))
  }
  const recorded = new Set(sent.flatMap(({ messageIds }) => messageIds))
  for (const [id, number] of standing) if (!recorded.has(id)) note('unrecorded', number)
}

function groupBy(list, keyOf) {
  const groups = new Map()
  for (const each of list) {
    if (!groups.has(keyOf(each))) groups.set(keyOf(each), [])
    groups.get(keyOf(each)).push(each)
  }
  return groups
}
