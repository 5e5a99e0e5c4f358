// Holds what the Bot API received against what the site served. It shares no code with the service.

const CHECK_VALID = 60_000
/** A send can cross a fetch on the wire. This much later, and after a further fetch, it no longer can. */
const CROSSING = 1000
/** A kill can undo a fetch, so a story that left a ranked feed is owed only if it stayed this long past its hold. */
const KILL_MARGIN = 10_000

export const numberOf = (text) => Number(/Story (\d+), version/.exec(text)?.[1])
const titleOf = (text) => /Story \d+, version \d+/.exec(text)?.[0]

/**
 * Returns, for each kind of finding, a list of its cases.
 *
 * - `stories`: `{ number, feed, titles, withdrawnAt, old, isRanked, isUnordered }`, indexed by number
 * - `fetches`: `{ feed, at, shown, isOldCopy }` in order of time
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
    judgeOutcome(chat, stories, note, (story) => isOwed(story, fetchesOf.get(story.feed) ?? [], hold))
    judgeOrder(chat, stories, note)
    judgeIds(chat, stored, note)
  }
  return findings
}

function faultOfSend({ at, text }, { number, withdrawnAt }, fetches, hold) {
  const earlier = fetches.filter((fetch) => fetch.at <= at)
  const first = earlier.findIndex(({ shown }) => shown.has(number))
  if (first < 0) return 'unchecked'
  const since = earlier.slice(first)
  const lacks = (fetch) => !fetch.isOldCopy && !fetch.shown.has(number)
  const hasScrolled = since.some((fetch) => lacks(fetch) && !(withdrawnAt <= fetch.at))
  // The service cannot have detected the story before it was first served.
  const afterHold = since.filter((fetch) => fetch.at >= since[0].at + hold)
  const checks = afterHold.filter((fetch) => fetch.at >= at - CHECK_VALID)
  const showsPost = ({ shown }) => shown.get(number) === titleOf(text)
  if (hasScrolled) {
    // Only its page can show a withdrawal.
    if (withdrawnAt < at - CHECK_VALID) return 'afterWithdrawal'
    return checks.length > 0 && afterHold.some(showsPost) ? null : 'unchecked'
  }
  if (since.slice(0, -1).some((fetch) => lacks(fetch) && fetch.at < at - CROSSING)) return 'afterWithdrawal'
  if (checks.some(showsPost)) return null
  return checks.length > 0 && checks.every(lacks) ? 'afterWithdrawal' : 'unchecked'
}

function isOwed({ number, withdrawnAt, isRanked }, fetches, hold) {
  if (withdrawnAt || !isRanked) return !withdrawnAt
  let since
  return fetches.some(({ at, shown }) => {
    since = shown.has(number) ? (since ?? at) : undefined
    return at - since >= hold + KILL_MARGIN
  })
}

function judgeOutcome({ feeds, deletes, messages }, stories, note, isOwed) {
  const messagesOf = groupBy(messages, ({ text }) => numberOf(text))
  for (const story of stories.filter(({ feed, old }) => feeds.includes(feed) && !old)) {
    const { number, titles, withdrawnAt, isRanked } = story
    const landed = messagesOf.get(number) ?? []
    const standing = landed.filter(({ deleted }) => !deleted)
    if (standing.length === 0 && (landed.length > 0 ? !withdrawnAt : isOwed(story))) note('lost', number)
    for (let copy = 1; copy < landed.length; copy++) {
      note(copy < standing.length ? 'repeatsStanding' : 'repeatsDeleted', number)
    }
    const isOutdated = ({ text }) => (withdrawnAt ? deletes : titleOf(text) !== titles.at(-1))
    // A story can drop out of a ranked feed before its correction shows, and dropping out retracts nothing.
    if (!isRanked && standing.some(isOutdated)) note('outdated', number)
  }
}

/** A story's place is that of its first standing message. */
function judgeOrder({ messages }, stories, note) {
  const standing = messages.filter(({ deleted }) => !deleted)
  const orders = { shownOutOfOrder: standing, sentOutOfOrder: standing.toSorted((a, b) => a.sentAt - b.sentAt) }
  for (const [kind, ordered] of Object.entries(orders)) {
    const newest = new Map()
    for (const number of new Set(ordered.map(({ text }) => numberOf(text)))) {
      const { feed, isUnordered } = stories[number] ?? {}
      if (isUnordered) continue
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
