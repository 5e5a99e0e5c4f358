// Decides when the stories of one site are published, corrected and withdrawn, in each of its feeds.
import { HOUR, MINUTE } from '../time.mjs'
import { FeedServer } from './server.mjs'
import { Source } from './source.mjs'

const CORRECTED = 0.15
const WITHDRAWN = 0.1

export class Newsroom {
  /** `feeds` holds the traits of each feed. They carry the same stories, and the first one's traits say how they read. */
  constructor(feeds, { writer, random, time }) {
    Object.assign(this, { writer, random, time })
    this.servers = feeds.map((traits) => new FeedServer(new Source(traits, random), random))
    this.sources = this.servers.map(({ source }) => source)
    this.traits = this.sources[0].traits
  }

  /** Fills the feeds with backlog, and plans `count` stories about `gap` apart. Gives the time of the last one. */
  plan(start, count, gap) {
    const { random, traits } = this
    const backlog = this.#fill(start, gap)
    let at = start + gap
    for (let made = 0; made < count; made++) {
      at += Math.round(this.#pause(made, gap))
      this.time.at(at, () => this.#publish(gap))
    }
    const sometimes = (every, action) => {
      for (let when = start + random.between(0.2, 1) * every; when < at; when += random.between(0.5, 1.5) * every) {
        this.time.at(when, () => action(Date.now()))
      }
    }
    for (const server of this.servers) this.#planHabits(server, sometimes, gap)
    if (traits.refills) {
      for (const story of backlog.slice(-4).filter(() => traits.window > 3 && random.chance(0.5))) {
        this.time.at(start + random.between(0.5, 4) * gap, () => this.#withdraw(story))
      }
    }
    return at
  }

  #pause(made, gap) {
    const { random, traits } = this
    if (traits.isDaily) return gap + random.between(-1, 1) * HOUR
    // A burst can be larger than the window.
    if (traits.bursts && made % 40 > 32) return random.between(1000, MINUTE)
    return 1000 - Math.log(random.between(0.02, 1)) * gap
  }

  #fill(start, gap) {
    const { window, keepFor, pins = 0 } = this.traits
    const count = this.sources[0].isRanked ? window : keepFor ? Math.ceil(keepFor / gap) + 5 : window + 12
    const backlog = Array.from({ length: count }, (_, index) => {
      const story = this.#write(Math.round(start - (count - index) * gap))
      for (const source of this.sources) source.publish(story, story.publishedAt)
      return Object.assign(story, { isBacklog: true })
    })
    for (const source of this.sources) {
      for (let pin = 1; pin <= pins; pin++) source.pin(count - pin, start - 1000)
    }
    return backlog
  }

  #planHabits(server, sometimes, gap) {
    const { random } = this
    const { source } = server
    const { traits } = source
    if (source.isRanked) sometimes(gap * traits.reordersEvery, (now) => source.reorder(now))
    if (traits.changesAddresses) sometimes(gap * 25, (now) => source.changeAddresses(now))
    if (traits.lengthens) sometimes(gap * 12, (now) => source.window === traits.window && source.lengthen(10, now))
    if (traits.notices) {
      sometimes(gap * 30, (now) => server.showNotice(now + random.pick([5, 20, 45, 90, 240]) * MINUTE))
    }
    if (traits.pinsNews) {
      sometimes(gap * 30, (now) => {
        source.pin(random.whole(0, 3), now)
        this.#after(random.between(4, 14) * gap, () => source.unpin(Date.now()))
      })
    }
  }

  #write(publishedAt) {
    return this.writer.story(this.traits, publishedAt)
  }

  #publish(gap) {
    const { random, traits } = this
    // A story is some hours old by the time it has the votes for a top list.
    const age = traits.order === 'top list' ? Math.round(random.between(0, 8 * HOUR)) : 0
    const story = this.#write(Date.now() - age)
    const [first, ...others] = this.sources.filter((_, index) => index === 0 || random.chance(0.7))
    first.publish(story, Date.now())
    for (const source of others) {
      this.#after(random.pick([0, 0, 1, 4]) * random.between(0, gap), () => source.publish(story, Date.now()))
    }
    // Changes fall before, around and after the end of the hold.
    const maybe = (share, action) => random.chance(share) && this.#after(random.between(0, 1) ** 2 * 8 * gap, action)
    maybe(traits.slugsFollowTitles ? 0.4 : CORRECTED, () => this.#correct(story))
    maybe(traits.withdrawn ?? WITHDRAWN, () => this.#withdraw(story))
    if (traits.order === 'top list' && random.chance(0.6)) {
      this.#after(random.between(0, gap), () => first.promote(story, Date.now()))
    }
    if (traits.reissues) maybe(0.3, () => first.reissue(story, Date.now()))
    if (traits.twins && random.chance(0.3)) {
      this.#after(random.pick([0, 2]) * random.between(0, gap), () => first.toggleTwin(story, Date.now()))
      maybe(0.3, () => first.toggleTwin(story, Date.now()))
    }
  }

  #correct(story) {
    const { random, traits, writer } = this
    if (story.withdrawnAt) return
    const newSlug = traits.slugsFollowTitles && !story.recurs
    const how = story.recurs ? 'text' : random.pick(['mend', 'extend', ...(newSlug ? [] : ['rewrite', 'text'])])
    if (how === 'text') writer.addSentence(story)
    else writer.retitle(story, how)
    for (const source of this.sources) source.correct(story, Date.now(), { newSlug })
  }

  #withdraw(story) {
    story.withdrawnAt = Date.now()
    // Some sites only unlist a story.
    story.pageStatus = this.random.pick([404, 404, 410, 200])
    for (const source of this.sources) source.withdraw(story, Date.now())
  }

  #after(delay, action) {
    this.time.at(Date.now() + delay, action)
  }
}
