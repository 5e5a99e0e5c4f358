// Holds what reached Telegram against what the sources served. It shares no code with the service.
import { HOUR, MINUTE } from '../time.mjs'
import { readPosts } from './messages.mjs'
import { MOMENT, Served } from './served.mjs'

export const FAULTS = {
  lost: 'Lost',
  doubled: 'Doubled',
  overwritten: 'Overwritten',
  afterWithdrawal: 'Posted after a visible withdrawal',
  wronglyDeleted: 'Wrongly deleted',
  junk: 'Junk posted',
  early: 'Posted unchecked',
  outdated: 'Left uncorrected or undeleted',
}

/** A page is looked at no longer than this before the send. */
const CHECK_VALID = MINUTE

/**
 * Gives `{ verdict, story, at, excuse }` for each finding. A verdict is a key of `FAULTS`, or "scrolledOff".
 * `excuse` names the reason why no reader could have done better, and comes from the served documents alone.
 */
export function judge(record) {
  const feeds = record.feeds.map((feed) => new Served(feed))
  const posts = readPosts(record.calls, record.feeds)
  const findings = posts.filter(({ story }) => story === null).map(({ at }) => ({ verdict: 'junk', story: null, at }))
  for (const audience of record.audiences) {
    for (const story of record.stories) {
      const own = posts.filter((post) => post.story === story.id && audience.places.includes(post.place))
      const carriers = feeds.filter((feed) => feed.showing(story.id).length > 0)
      const facts = { ...record, audience, story, feeds, carriers }
      const found = story.isBacklog
        ? judgeBacklog(own, facts)
        : own.length > 0
          ? judgePosts(own, facts)
          : judgeAbsence(facts)
      for (const finding of found) findings.push({ story: story.id, ...finding })
    }
  }
  return findings
}

function* judgeBacklog(posts, { story, carriers }) {
  const excuse = carriers.some((feed) => feed.cameBeforeAnyOrder(story.id)) ? 'order unknown' : undefined
  for (const { at } of posts) yield { verdict: 'junk', at, excuse }
}

function* judgeAbsence({ story, audience, feeds, carriers, pollEvery, endedAt }) {
  if (story.withdrawnAt) return
  const at = carriers[0]?.showing(story.id)[0].at ?? story.publishedAt
  const owing = carriers.filter((feed) => feed.outlastedHold(story.id, audience.longestHold))
  if (owing.length === 0) {
    // A service that stops polling must not pass for one that saw nothing.
    const wasUnread = feeds.some((feed) => feed.wasUnread(at, Math.max(HOUR, 3 * pollEvery), endedAt))
    yield { verdict: wasUnread ? 'lost' : 'scrolledOff', at }
  } else if (owing.every((feed) => feed.cameLikeOldEntry(story.id))) {
    yield { verdict: 'lost', at, excuse: 'order unknown' }
  } else {
    const isLikeCorrection = owing.every((feed) => feed.cameLikeCorrection(story.id))
    yield { verdict: 'lost', at, excuse: isLikeCorrection ? 'only the title differs' : undefined }
  }
}

function* judgePosts(posts, facts) {
  const { story, feeds, carriers } = facts
  const changedWholly = () => (carriers.some((feed) => feed.changedWholly(story.id)) ? 'nothing in common' : undefined)
  for (const { at } of posts.slice(1)) yield { verdict: 'doubled', at, excuse: changedWholly() }
  for (const post of posts) {
    yield* judgeSend(post, facts)
    if (post.overwritten) {
      const { at, by } = post.overwritten
      const isLikeCorrection = feeds.some((feed) => feed.cameLikeCorrection(by))
      yield { verdict: 'overwritten', at, excuse: isLikeCorrection ? 'only the title differs' : undefined }
    } else if (!post.deletedAt) {
      if (posts.length === 1 && isOutdated(post, facts)) {
        yield { verdict: 'outdated', at: story.withdrawnAt ?? post.at, excuse: changedWholly() }
      }
    } else if (!(story.withdrawnAt <= post.deletedAt)) {
      yield { verdict: 'wronglyDeleted', at: post.deletedAt, excuse: excuseDeletion(post, facts) ?? changedWholly() }
    }
  }
}

function* judgeSend({ at }, { story, audience, carriers }) {
  const wasChecked = (feed) => {
    const times = feed.showing(story.id).map((document) => document.at)
    return times.some((time) => time <= at && time >= times[0] + audience.shortestHold)
  }
  const hadLeft = (feed) => !(feed.showing(story.id)[0].at < at) || feed.departure(story)?.at < at - MOMENT
  if (story.withdrawnAt < at && carriers.every(hadLeft)) {
    const isPageGone = story.pageStatus !== 200 && story.withdrawnAt < at - CHECK_VALID
    const showsIt = (feed) => feed.departure(story)?.outlasting > 0 || (isPageGone && hasOpenPage(feed, story, at))
    const excuse = carriers.some((feed) => feed.seemedToReturn(story, at))
      ? 'old copy passes for new'
      : carriers.some(showsIt)
        ? undefined
        : 'withdrawn like scrolling'
    yield { verdict: 'afterWithdrawal', at, excuse }
  } else if (!carriers.some(wasChecked)) yield { verdict: 'early', at }
}

/** Whether the story has a page of its own, at an address that has not expired. */
function hasOpenPage(feed, story, at) {
  const { link } = feed.entriesOf(story.id).at(-1)
  const isShared = ({ entries }) => entries.some((entry) => entry.link === link && entry.story !== story.id)
  return link && !feed.documents.some(isShared) && !(Number(/expires=(\d+)/.exec(link)?.[1]) * 1000 < at)
}

function excuseDeletion({ deletedAt }, { story, carriers }) {
  if (carriers.some((feed) => feed.seemedToWithdraw(story.id, deletedAt))) return 'old copy passes for new'
  return carriers.some((feed) => feed.leftUnrevealedRanking(story.id, deletedAt)) ? 'order unknown' : undefined
}

function isOutdated({ title }, { story, carriers, deletes }) {
  if (story.withdrawnAt) return deletes && carriers.every((feed) => feed.plainlyWithdrew(story))
  const lastTitle = (feed) => {
    const document = feed.showing(story.id).findLast(({ copy }) => copy === 'current')
    return document?.entries.find((entry) => entry.story === story.id).title ?? title
  }
  return !carriers.some((feed) => lastTitle(feed) === title)
}
