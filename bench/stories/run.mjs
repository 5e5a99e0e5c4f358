// One run: a fresh service, a few sites and one owner, from the first poll until the queue is empty.
import { seeded } from '../random.mjs'
import { KINDS } from './kinds.mjs'
import { CHAT_IDS, Owner } from './owner.mjs'
import { Service } from './service.mjs'
import { Newsroom } from './sources/newsroom.mjs'
import { Writer } from './sources/writer.mjs'
import { Telegram } from './telegram.mjs'
import { DAY, HOUR, MINUTE, takeOverTime } from './time.mjs'
import { Web } from './web.mjs'

export const STORIES_IN_A_RUN = 60
const FIRST_START = Date.UTC(2026, 8, 1)
/** How long a story stays in a feed, on average, at the least. */
const SHORTEST_STAY = 50 * MINUTE
const POLL_EVERY = 5 * MINUTE
/** The real tick comes each second. This many in a poll interval find the same work, a little later. */
const TICKS_IN_A_POLL = 3
/** Longer than any quiet hours or digest here. Posts that wait with nothing sent for so long are lost. */
const LONGEST_SILENCE = 8 * HOUR

/** Gives the record that the judge reads. `watch` is called with the service after each tick. */
export async function simulate({ seed, kind, number, logLevel = 'error', watch }) {
  const random = (stream) => seeded(seed, `${kind} ${number} ${stream}`)
  const start = FIRST_START + random('start').whole(0, 90 * DAY)
  const time = takeOverTime(start)
  try {
    return await time.run(play(KINDS[kind](random('plan')), { random, time, start, logLevel, watch }))
  } finally {
    time.restore()
  }
}

async function play(plan, { random, time, start, logLevel, watch }) {
  const writer = new Writer(random('words'))
  const web = new Web(writer.stories, time)
  const telegram = new Telegram(CHAT_IDS, time)
  const service = new Service({ web, telegram, logLevel })
  const pace = random('pace')
  const sites = plan.sites.map((feeds, index) => {
    const traits = feeds.map((each) => ({ site: `site-${index}.example`, ...each }))
    const newsroom = new Newsroom(traits, { writer, random: random(`site ${index}`), time })
    const gap = plan.gap ?? Math.max(pace.pick([4, 5, 8, 15]) * MINUTE, SHORTEST_STAY / feeds[0].window)
    return { newsroom, gap, end: newsroom.plan(start, STORIES_IN_A_RUN / plan.sites.length, gap) }
  })
  const servers = sites.flatMap(({ newsroom }) => newsroom.servers)
  const gap = 1 / sites.reduce((rate, site) => rate + 1 / site.gap, 0)
  const owner = new Owner(plan, servers, { random: random('owner'), time, service, telegram, web, start, gap })
  const lastStory = Math.max(...sites.map(({ end }) => end))
  owner.plan(lastStory)

  // Covers the last corrections, withdrawals and notices, and their consequences.
  const lastChange = Math.max(...sites.map(({ end, gap, newsroom }) => end + 8 * gap + noticeTime(newsroom)))
  const pollEvery = plan.pollEvery ?? POLL_EVERY
  const end = Math.max(lastChange, owner.busyUntil ?? 0) + Math.max(90 * MINUTE, 4 * pollEvery)
  let cleanedAt = start
  service.start()
  const lastSentAt = () => telegram.calls.findLast(({ method }) => method === 'send')?.at ?? 0
  const isDraining = () => service.hasHeldPosts && Date.now() < Math.max(end, lastSentAt()) + LONGEST_SILENCE
  while (Date.now() < end || isDraining()) {
    service.tick()
    await time.sleep(pollEvery / TICKS_IN_A_POLL)
    watch?.(service)
    if (Date.now() - cleanedAt < DAY) continue
    cleanedAt = Date.now()
    await service.cleanUp()
  }
  await service.stop()
  service.close()

  return {
    stories: writer.stories,
    feeds: servers.map(({ source, traits, fetches }) => ({ traits, isRanked: source.isRanked, fetches })),
    calls: telegram.calls,
    audiences: owner.edit.audiences,
    deletes: owner.deletes,
    pollEvery,
    endedAt: Date.now(),
    errors: service.errors,
    forReplay: { deeds: owner.deeds, pageRequests: web.pageRequests, log: service.log },
  }
}

const noticeTime = ({ traits }) => (traits.notices ? 4 * HOUR : 0)
