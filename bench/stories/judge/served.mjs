// What one feed's documents showed of each story. Nothing here looks at what the service did with them.
import { MINUTE, SECOND } from '../time.mjs'

/** A reader notes a story a moment after it was served, and a send can cross a fetch on the wire. */
export const MOMENT = 2 * SECOND
/** Old copies with nothing else between them for this long look like a feed that has gone back. */
export const OLD_COPY_PERSISTS = 30 * MINUTE
const FIELDS = ['guid', 'link', 'title', 'date', 'text', 'file']
/** With fewer entries behind it, a story that leaves may have scrolled off in front of pinned ones. */
const SAFELY_INSIDE = 4

export class Served {
  /** By story: the indexes of the documents that show it. */
  #showing = new Map()
  /** Stories that are in every document. */
  #pinned
  #shared

  constructor({ traits, isRanked, fetches }) {
    Object.assign(this, { isRanked, fetches, isOldestFirst: traits.order === 'oldest first' })
    // A notice and an empty feed say nothing about any story.
    this.documents = fetches
      .filter(({ copy, entries }) => copy !== 'notice' && entries.length > 0)
      .map((fetch) => ({ ...fetch, order: [...new Set(fetch.entries.map(({ story }) => story))] }))
    for (const [index, { order }] of this.documents.entries()) {
      for (const story of order) {
        if (!this.#showing.has(story)) this.#showing.set(story, [])
        this.#showing.get(story).push(index)
      }
    }
    this.#pinned = new Set(this.documents[0]?.order.filter((id) => this.#indexes(id).length === this.documents.length))
  }

  /** The documents that show the story. */
  showing(story) {
    return this.#indexes(story).map((index) => this.documents[index])
  }

  entriesOf(story) {
    return this.showing(story).flatMap(({ entries }) => entries.filter((entry) => entry.story === story))
  }

  /** Whether it was shown from the start to the end of a hold. An old copy that lacks it is no interruption. */
  outlastedHold(story, hold) {
    let since
    for (const { at, copy, order } of this.documents.slice(this.#indexes(story)[0] ?? Infinity)) {
      if (order.includes(story)) {
        // An old copy need not be believed, so it neither starts nor ends a hold.
        if (copy === 'old') continue
        since ??= at
        if (at >= since + hold + MOMENT) return true
      } else if (copy === 'current') since = undefined
    }
    return false
  }

  /** Whether the feed went unread for so long, around this time, that a story could come and go unseen. */
  wasUnread(from, longest, endedAt) {
    const times = [...this.fetches.map(({ at }) => at), endedAt]
    return times.some((at, index) => at > from && times[index - 1] < from + longest && at - times[index - 1] > longest)
  }

  /** The first document after the withdrawal that lacks the story, and how many older entries outlasted it there. */
  departure({ id, withdrawnAt }) {
    const first = this.#indexes(id)[0] ?? Infinity
    const lacks = ({ at, copy, order }, index) =>
      index > first && at >= withdrawnAt && copy === 'current' && !order.includes(id)
    const index = this.documents.findIndex(lacks)
    if (index < 0) return undefined
    const document = this.documents[index]
    const before = this.documents.slice(0, index).findLast(({ copy }) => copy === 'current').order
    const place = before.indexOf(id)
    const older = place < 0 ? [] : this.isOldestFirst ? before.slice(0, place) : before.slice(place + 1)
    const outlasting = older.filter((other) => document.order.includes(other) && !this.#pinned.has(other))
    return { ...document, outlasting: this.isRanked ? 0 : outlasting.length }
  }

  /** Whether it left so plainly, from a feed that is plainly chronological, that its post must be deleted. */
  plainlyWithdrew(story) {
    const departure = this.departure(story)
    return departure?.outlasting >= SAFELY_INSIDE && !this.#changesBefore(this.documents.length).hasReordered
  }

  /** Whether, after the withdrawal showed, a copy had the story again and gave no sign of being the older one. */
  seemedToReturn(story, until) {
    const departure = this.departure(story)
    const isAsNew = (document) => !(ageOf(document) < ageOf(departure))
    return this.showing(story.id).some((each) => each.at > departure?.at && each.at <= until && isAsNew(each))
  }

  /** Whether the documents just before `time` were old copies without the story, for long or with no sign of age. */
  seemedToWithdraw(story, time) {
    const earlier = this.documents.filter(({ at }) => at <= time)
    return this.#indexes(story).some((index) => {
      const next = earlier.findIndex((each, at) => at > index && (each.copy !== 'old' || each.order.includes(story)))
      const run = earlier.slice(index + 1, next < 0 ? undefined : next)
      if (run.length < 2) return false
      return run.at(-1).at - run[0].at >= OLD_COPY_PERSISTS || !(ageOf(run[0]) < ageOf(earlier[index]))
    })
  }

  /** Whether it left a ranked feed whose documents until then all looked chronological. */
  leftUnrevealedRanking(story, time) {
    const left = this.#indexes(story).findLast((index) => this.documents[index].at <= time) + 1
    return this.isRanked && left > 0 && this.#looksNewestFirst(left + 1)
  }

  /** Whether it came in at the bottom, with no date to say that it is new, of a feed that had looked newest first. */
  cameLikeOldEntry(story) {
    const [index] = this.#indexes(story)
    if (!index) return false
    const { order, entries } = this.documents[index]
    const isKnown = (other) => this.#indexes(other)[0] < index && !this.#pinned.has(other)
    if (order.slice(order.indexOf(story)).some(isKnown) || !order.some(isKnown)) return false
    const { time } = entries.find((entry) => entry.story === story)
    const isNewer = entries.some((entry) => isKnown(entry.story) && entry.time < time)
    return !isNewer && this.#looksNewestFirst(index)
  }

  /** Whether it came, with no date, in the first change of a feed, when nothing had shown which end is the new one. */
  cameBeforeAnyOrder(story) {
    const [index] = this.#indexes(story)
    return index > 0 && this.entriesOf(story)[0].time === undefined && !this.#changesBefore(index).hasGrown
  }

  /** Whether its entry once changed so much that no field of its own stayed, nor the last part of its link's path. */
  changedWholly(story) {
    this.#shared ??= sharedValues(this.documents)
    const seen = new Set()
    return this.entriesOf(story).some((entry, index) => {
      const own = valuesOf(entry).filter((value) => !this.#shared.has(value))
      const isStranger = index > 0 && !own.some((value) => seen.has(value))
      for (const value of own) seen.add(value)
      return isStranger
    })
  }

  /** Whether it took the place of another story's entry, with that one's guid or link, and only another title. */
  cameLikeCorrection(story) {
    const [index] = this.#indexes(story)
    if (!index) return false
    const [entry] = this.entriesOf(story)
    const { order } = this.documents[index]
    const differsInTitleOnly = (other) =>
      FIELDS.every((field) => field === 'title' || other[field] === entry[field] || this.#isNoise(field))
    const replaced = this.documents[index - 1].entries.filter((other) => !order.includes(other.story))
    return Boolean(entry.guid || entry.link) && replaced.some(differsInTitleOnly)
  }

  #indexes(story) {
    return this.#showing.get(story) ?? []
  }

  /** A date that changes at each fetch. */
  #isNoise(field) {
    const [one, other] = this.documents.map(({ entries }) => entries[0])
    return field === 'date' && one.story === other?.story && one.date !== other.date
  }

  #looksNewestFirst(count) {
    const { hasReordered, hasGrownBelowTop } = this.#changesBefore(count)
    const isSorted = ({ entries }) => entries.every((entry, index) => !(entry.time > entries[index - 1]?.time))
    return !hasReordered && !hasGrownBelowTop && this.documents.slice(0, count).every(isSorted)
  }

  /** How the first `count` documents differed, each from the current one before it. */
  #changesBefore(count) {
    const changes = { hasReordered: false, hasGrown: false, hasGrownBelowTop: false }
    const documents = this.documents.slice(0, count).filter(({ copy }) => copy === 'current')
    for (const [index, { order }] of documents.slice(1).entries()) {
      const places = order.filter((id) => !this.#pinned.has(id)).map((id) => documents[index].order.indexOf(id))
      const kept = places.filter((place) => place >= 0)
      changes.hasReordered ||= kept.some((place, at) => place < kept[at - 1])
      changes.hasGrown ||= places.includes(-1)
      changes.hasGrownBelowTop ||= kept.length > 0 && places.lastIndexOf(-1) > places.indexOf(kept[0])
    }
    return changes
  }
}

function valuesOf(entry) {
  const values = FIELDS.filter((field) => entry[field]).map((field) => `${field} ${entry[field]}`)
  return entry.link ? [...values, `page ${entry.link.split('?')[0].split('/').at(-1)}`] : values
}

/** The values that the feed gave to more than one story. */
function sharedValues(documents) {
  const [owners, shared] = [new Map(), new Set()]
  for (const entry of new Set(documents.flatMap(({ entries }) => entries))) {
    for (const value of valuesOf(entry)) {
      if (!owners.has(value)) owners.set(value, entry.story)
      else if (owners.get(value) !== entry.story) shared.add(value)
    }
  }
  return shared
}

/** The document's own stamp, or else the date of its newest entry. */
function ageOf({ stamp, entries }) {
  return stamp ?? Math.max(...entries.map(({ time }) => time ?? -Infinity))
}
