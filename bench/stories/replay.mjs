// Plays one run again and prints what was served, sent and recorded, in order of time.
import { judge } from './judge/judge.mjs'
import { simulate } from './run.mjs'
import { MINUTE } from './time.mjs'

const clock = (at) => new Date(at).toISOString().slice(5, 19).replace('T', ' ')
const label = ({ story }) => (story === null ? 'notice' : `#${story}`)
const fields = ({ story, time, text, ...rest }) => JSON.stringify({ ...rest, text: text?.slice(0, 70) })

/** Prints the time around one story: the given one, or that of the first fault. With `whole`, the whole run. */
export async function replay(run, { story: chosen, whole }) {
  const fates = []
  const record = await simulate({ ...run, logLevel: 'warn', watch: fateWatcher(fates) })
  const findings = judge(record).filter(({ verdict }) => verdict !== 'scrolledOff')
  for (const [index, { traits }] of record.feeds.entries()) console.log(`feed ${index}: ${JSON.stringify(traits)}`)
  for (const { at, what } of record.forReplay.deeds) if (what.startsWith('config')) console.log(clock(at), what)
  for (const finding of findings) {
    const { at, verdict, excuse } = finding
    console.log(clock(at), excuse ? `${verdict} (no reader could tell: ${excuse})` : `FAULT ${verdict}`, label(finding))
  }
  for (const error of record.errors) console.log(`ERROR ${error}`)

  const faults = findings.filter(({ excuse }) => !excuse)
  const id = chosen ?? faults[0]?.story
  if (id === undefined && !whole) return faults.length
  const own = findings.filter(({ story }) => story === id).map(({ at }) => at)
  const story = record.stories[id]
  const showings = record.feeds.flatMap(({ fetches }) =>
    fetches.filter(({ entries }) => story && entries.some((entry) => entry.story === id)).map(({ at }) => at),
  )
  const times = [...own, ...showings]
  const margin = 4 * record.pollEvery + 10 * MINUTE
  const [from, to] = whole ? [0, Infinity] : [Math.min(...times) - margin, Math.max(...times) + margin]
  if (story) console.log(`\nStory #${id}${story.isBacklog ? ', backlog' : ''}: ${story.title}`)
  const lines = [...servedLines(record, id, from), ...otherLines(record), ...fates].sort((a, b) => a.at - b.at)
  for (const { at, text } of lines) if (at >= from && at <= to) console.log(clock(at), text)
  return faults.length
}

/** Notes each change of a post's state or reason, at the tick after it. */
function fateWatcher(lines) {
  const known = new Map()
  return (service) => {
    const isFirstPoll = known.size === 0
    for (const { id, itemId, chat, title, state, reason } of service.posts()) {
      const text = `    post ${id} (item ${itemId}, ${chat}) ${state} ${JSON.stringify(reason)}: ${title}`
      if (known.get(id) !== text && (!isFirstPoll || state !== 'skipped')) lines.push({ at: Date.now() - 1, text })
      known.set(id, text)
    }
  }
}

/** Each document as a list of story numbers, with the fields of entries that are new or have changed. */
function* servedLines({ feeds }, id, from) {
  for (const [index, { fetches, traits }] of feeds.entries()) {
    const printed = new Set()
    const isAlwaysNew = traits.signed || traits.dates === 'fetch'
    let last
    for (const { at, copy, stamp, entries } of fetches) {
      const list = entries.map((entry) => (entry.story === id ? `[${label(entry)}]` : label(entry))).join(' ')
      const text = `${copy}${stamp ? `, stamped ${clock(stamp)}` : ''}: ${list}`
      yield { at, text: `feed ${index} ${text === last ? 'the same' : text}` }
      if (at >= from) last = text
      for (const entry of entries) {
        const key = isAlwaysNew ? `${entry.story} ${entry.title} ${entry.link?.split('?')[0]}` : fields(entry)
        if (!printed.has(key)) yield { at, text: `    ${label(entry)} ${fields(entry)}` }
        printed.add(key)
      }
    }
  }
}

function* otherLines({ stories, calls, forReplay: { deeds, pageRequests, log } }) {
  for (const { id, withdrawnAt, pageStatus } of stories) {
    if (withdrawnAt) yield { at: withdrawnAt, text: `site withdraws #${id}; its page answers ${pageStatus}` }
  }
  for (const { at, method, chat, topic, id, html = '' } of calls) {
    const words = html.replace(/<[^>]*>/g, '').replaceAll('\n', ' | ')
    yield { at, text: `${method.toUpperCase()} ${chat}${topic ? `/${topic}` : ''} message ${id} ${words}` }
  }
  for (const { at, what } of deeds) yield { at, text: `owner: ${what}` }
  for (const { at, url, status } of pageRequests) yield { at, text: `page ${status} ${url}` }
  for (const { time, level, msg } of log) {
    yield { at: Date.parse(time), text: `    log ${level}: ${msg}` }
  }
}
