// What a site lists, and in which order. It knows which story each of its entries stands for.
import { slugOf } from './writer.mjs'

/** The traits of a source that says nothing else. `kinds.mjs` shows the other values. */
export const PLAIN = {
  format: 'rss',
  order: 'newest first',
  window: 12,
  dates: 'exact',
  guid: 'opaque',
  link: 'slug',
  text: 'own',
  titles: 'news',
  stamps: [],
  signature: 'sig',
}

export class Source {
  /** Every state that it has had: `{ at, listings, address, stamp }`. A cache may still serve an earlier one. */
  states = []
  /** Newest or best first, with those beyond the window. */
  #listings = []
  #pinned = []
  #depth = 0
  #count = 0
  #address

  constructor(traits, random) {
    this.traits = { ...PLAIN, ...traits }
    this.random = random
    this.window = this.traits.window
    this.isRanked = ['top list', 'forum'].includes(this.traits.order)
    this.#address = { root: traits.root ?? `https://${traits.site}`, moves: 0 }
  }

  /** The stories in the feed now. */
  get shown() {
    return this.#listings.slice(0, this.#depth).map(({ story }) => story)
  }

  publish(story, now) {
    const { random, traits } = this
    if (story.withdrawnAt) return
    story.slug ??= slugOf(story.title)
    const listing = { story, number: ++this.#count, issue: 0, at: story.publishedAt }
    const last = Math.min(this.#depth, this.window - 1)
    const place = traits.order !== 'top list' ? 0 : random.chance(0.4) ? last : random.whole(0, last)
    this.#listings.splice(place, 0, listing)
    this.#depth = Math.min(this.#depth + 1, this.window)
    if (traits.keepFor) {
      while (this.#depth > 1 && this.#listings[this.#depth - 1].at < now - traits.keepFor) this.#depth--
    }
    this.#changed(now)
  }

  /** The story's title or text has changed. */
  correct(story, now, { newSlug = false } = {}) {
    if (newSlug) story.slug = slugOf(story.title)
    for (const listing of this.#listingsOf(story)) {
      listing.correctedAt = now
    }
    this.#changed(now)
  }

  withdraw(story, now) {
    for (const listing of this.#listingsOf(story)) this.#remove(listing)
    this.#pinned = this.#pinned.filter((listing) => listing.story !== story)
    this.#changed(now)
  }

  /** A reply lifts a thread to the top of a forum, and votes move an entry of a top list, also in from just outside. */
  reorder(now) {
    const { random, traits } = this
    const from = random.whole(0, Math.min(this.#depth + 2, this.#listings.length - 1))
    const [listing] = this.#listings.splice(from, 1)
    if (traits.datesFollowBumps) listing.at = now
    this.#listings.splice(traits.order === 'forum' ? 0 : Math.max(from + random.whole(-5, 3), 0), 0, listing)
    this.#changed(now)
  }

  /** Moves a story of a top list into its upper half. */
  promote(story, now) {
    const [listing] = this.#listingsOf(story)
    if (!this.shown.includes(story)) return
    this.#listings.splice(this.#listings.indexOf(listing), 1)
    this.#listings.splice(this.random.whole(0, this.#depth >> 1), 0, listing)
    this.#changed(now)
  }

  /** Lists the story a second time under another guid, or takes that second entry away. */
  toggleTwin(story, now) {
    const [first, second] = this.#listingsOf(story)
    if (!this.shown.includes(story)) return
    if (second) this.#remove(this.random.pick([first, second]))
    else {
      this.#listings.splice(this.#listings.indexOf(first), 0, { ...first, twin: (first.twin ?? 0) + 1 })
      this.#depth = Math.min(this.#depth + 1, this.window)
    }
    this.#changed(now)
  }

  /** Deletes the entry and makes it again with the same file: in its place, or on top with a new date. */
  reissue(story, now) {
    if (!this.shown.includes(story)) return
    const [listing] = this.#listingsOf(story)
    listing.issue++
    if (this.random.chance(0.5)) {
      listing.at = now
      this.#listings = [listing, ...this.#listings.filter((other) => other !== listing)]
    }
    this.#changed(now)
  }

  /** Keeps the entry at this depth in the feed, whatever is published after it. */
  pin(depth, now) {
    if (depth < this.#listings.length) this.#pinned.push(this.#listings[depth])
    this.#changed(now)
  }

  unpin(now) {
    this.#pinned.pop()
    this.#changed(now)
  }

  lengthen(extra, now) {
    this.window += extra
    this.#depth = Math.min(this.#depth + extra, this.#listings.length)
    this.#changed(now)
  }

  changeAddresses(now) {
    const moves = this.#address.moves + 1
    const host = this.random.pick([this.traits.site, `www.${this.traits.site}`, `new-${moves}-${this.traits.site}`])
    this.#address = { root: this.traits.root ?? `https://${host}`, moves }
    this.#changed(now)
  }

  #listingsOf(story) {
    return this.#listings.filter((listing) => listing.story === story)
  }

  #remove(listing) {
    const place = this.#listings.indexOf(listing)
    this.#listings.splice(place, 1)
    const isRefilled = this.traits.refills || this.isRanked || this.window <= 3
    if (place < this.#depth && !isRefilled) this.#depth--
    this.#depth = Math.min(this.#depth, this.#listings.length)
  }

  #changed(now) {
    const { order, pinnedAt, stampsFollowEntries } = this.traits
    const rest = this.#listings.slice(0, this.#depth).filter((listing) => !this.#pinned.includes(listing))
    if (order === 'oldest first') rest.reverse()
    const ordered = pinnedAt === 'bottom' ? [...rest, ...this.#pinned] : [...this.#pinned, ...rest]
    const listings = ordered.map((listing) => ({ ...listing, story: { ...listing.story } }))
    // WordPress stamps a feed with the last change to a story that it still has.
    const stamp = stampsFollowEntries ? Math.max(0, ...ordered.map(({ at, correctedAt }) => correctedAt ?? at)) : now
    this.states.push({ at: now, listings, address: this.#address, stamp })
  }
}
