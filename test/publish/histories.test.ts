import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createRig } from '../support/rig.js'

const HOLD_STEPS = 2
const pick = fc.nat(1000)
const change = fc.oneof(
  { weight: 5, arbitrary: fc.record({ kind: fc.constant('add') }) },
  { weight: 2, arbitrary: fc.record({ kind: fc.constant('remove'), pick }) },
  fc.record({ kind: fc.constantFrom('rename', 'move-link', 'new-guid', 'restore'), pick }),
  fc.record({ kind: fc.constant('reorder'), pick, to: pick }),
)
const step = fc.record({
  changes: fc.array(change, { maxLength: 3 }),
  outage: fc.constantFrom(false, false, false, true),
  restart: fc.constantFrom(false, false, false, false, true),
})

/** Every story carries its number through all changes, so that the channel can be read against the history. */
class Newsroom {
  #removed = []
  #count = 0
  /** An entry changed in two ways between fetches is, by the rules of identity, another story. */
  changedUnseen = new Set()

  constructor(rig) {
    this.rig = rig
  }

  apply({ kind, pick, to }) {
    const { feed } = this.rig
    const story = feed.stories[pick % feed.stories.length]
    if (kind === 'add') this.rig.publish(`Story ${++this.#count}`, { number: this.#count })
    else if (kind === 'restore') feed.stories.unshift(...this.#removed.splice(pick % 3, 1))
    else if (kind === 'remove' && feed.stories.length > 1)
      this.#removed.push(...feed.stories.splice(pick % feed.stories.length, 1))
    else if (kind === 'reorder')
      feed.stories = feed.stories.filter((other) => other !== story).toSpliced(to % feed.stories.length, 0, story)
    else if (!this.changedUnseen.has(story)) {
      this.changedUnseen.add(story)
      if (kind === 'rename') story.title += ' again'
      if (kind === 'move-link') story.link += '-moved'
      if (kind === 'new-guid') story.id += '-new'
    }
  }
}

const numberOf = (text) => Number(/^Story (\d+)/.exec(text)[1])

async function live(steps, rig) {
  const newsroom = new Newsroom(rig)
  const { feed, channel } = rig
  newsroom.apply({ kind: 'add' })
  await rig.start()
  /** For how many steps each story has been in the feed, as far as good fetches can tell. */
  let seenFor = new Map([[1, 0]])
  const mustBePosted = new Set()
  const calm = { changes: [], outage: false }

  for (const { changes, outage, restart } of [...steps, calm, calm, calm]) {
    for (const each of changes) newsroom.apply(each)
    feed.outage = outage ? 503 : undefined
    const before = channel.texts.length
    if (restart) await rig.stop()
    await rig.pass('1h')
    if (restart) await rig.start()

    const shown = outage ? [...seenFor.keys()] : feed.stories.map(({ number }) => number)
    seenFor = new Map(shown.map((number) => [number, (seenFor.get(number) ?? -1) + 1]))
    for (const text of channel.texts.slice(before)) {
      const story = feed.stories.find(({ number }) => number === numberOf(text))
      expect({ outage, text }).toEqual({ outage: false, text: `${story?.title}\n${story?.link}` })
      expect(seenFor.get(story.number)).toBeGreaterThanOrEqual(HOLD_STEPS)
    }
    if (outage) continue
    for (const [number, steps] of seenFor) if (steps >= HOLD_STEPS) mustBePosted.add(number)
    newsroom.changedUnseen = new Set([...newsroom.changedUnseen].filter((story) => !feed.stories.includes(story)))
  }
  const byNumber = (a, b) => a - b
  expect(channel.texts.map(numberOf).sort(byNumber)).toEqual([...mustBePosted].sort(byNumber))
}

test('over random histories nothing is posted twice, nothing absent is posted, and nothing else is lost', async () => {
  const defaults = { hold: '90m', backlog: 1, on_update: 'ignore', max_age: '30d' }
  const property = fc.asyncProperty(fc.array(step, { minLength: 6, maxLength: 14 }), async (steps) => {
    const rig = await createRig({ defaults }, { finished: () => {} })
    await live(steps, rig).finally(() => rig.close())
  })
  await fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 20) })
}, 600_000)
