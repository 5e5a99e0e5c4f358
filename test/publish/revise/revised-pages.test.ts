import { expect, onTestFinished, test } from 'vitest'
import { faults } from '../../support/bot-api.js'
import { createRig } from '../../support/rig.js'
import { startTelegraph } from '../../support/telegraph.js'

const article = (ending) => `${'The council met on Monday. '.repeat(200)}${ending}`
const WITHDRAWN = 'Withdrawn by the source'

/** A long story in the middle of a feed, about to be posted. */
async function due(defaults = {}) {
  const telegraph = await startTelegraph()
  onTestFinished(telegraph.close)
  const rig = await createRig({
    defaults: { template: 'full', too_long: 'telegraph', backlog: 2, ...defaults },
    telegraph: { api_root: telegraph.url },
  })
  for (const title of ['A', 'B', 'C']) rig.publish(title)
  const story = rig.publish('Long', { summary: article('Ten were hurt.'), link: 'https://news.example/long' })
  rig.publish('E')
  await rig.start()
  const shown = () => telegraph.pages.map((page) => JSON.stringify(page))
  const comeBack = () => rig.feed.stories.splice(1, 0, story)
  return { rig, telegraph, story, shown, comeBack }
}

async function posted(defaults) {
  const world = await due(defaults)
  await world.rig.pass('10m')
  expect(world.shown()).toEqual([expect.stringContaining('Ten were hurt.')])
  return world
}

test.each([
  ['deep in the article', article('Two were hurt.')],
  ['that makes the article short', 'Two were hurt.'],
])('a correction %s edits the page in place', async (_, summary) => {
  const { rig, story, shown } = await posted()
  story.summary = summary
  await rig.pass('1m')
  expect(shown()).toEqual([expect.stringContaining('Two were hurt.')])
  expect(rig.fate('Long')).toBe('sent: edited')
})

test('a page is edited later if Telegraph is down, and the message at once', async () => {
  const { rig, telegraph, story } = await posted()
  telegraph.outage = 502
  story.title = 'Long, corrected'
  await rig.pass('1m')
  expect(rig.headlines()).toContain('Long, corrected')
  telegraph.outage = undefined
  await rig.pass('11m')
  expect(telegraph.pages.map(({ title }) => title)).toEqual(['Long, corrected'])
})

test('a page is edited under the account that made it, after a token has been configured', async () => {
  const { rig, telegraph, story, shown } = await posted()
  telegraph.accounts.push('the-owners-token')
  rig.configure({ telegraph: { token: 'the-owners-token' } })
  story.summary = article('Two were hurt.')
  await rig.pass('1m')
  expect(shown()).toEqual([expect.stringContaining('Two were hurt.')])
})

test('a page that no account can edit is replaced by a new one', async () => {
  const { rig, telegraph, story } = await posted()
  telegraph.accounts = ['the-owners-token']
  rig.configure({ telegraph: { token: 'the-owners-token' } })
  story.summary = article('Two were hurt.')
  await rig.pass('1m')
  expect(rig.channel.messages[0].params.text).toContain(telegraph.pages[1].url)
})

test.each(['mark', 'delete'])(
  'on_removed = %s blanks the page, also after an outage and a restart',
  async (on_removed) => {
    const { rig, telegraph, story } = await posted({ on_removed })
    telegraph.outage = 502
    rig.feed.withdraw(story)
    await rig.pass('1m', '1m')
    expect(rig.post('Long').state).toBe('retracted')
    await rig.stop()
    telegraph.outage = undefined
    await rig.pass('11m')
    await rig.start()
    expect(telegraph.pages).toMatchObject([
      { title: WITHDRAWN, author_name: '', author_url: '', content: [{ children: [WITHDRAWN] }] },
    ])
  },
)

test.each([
  ['mark', 'edit'],
  ['mark', 'ignore'],
  ['delete', 'edit'],
])(
  'a story that returns gets its page back, with on_removed = %s and on_update = %s',
  async (on_removed, on_update) => {
    const { rig, telegraph, story, comeBack } = await posted({ on_removed, on_update })
    const before = structuredClone(telegraph.pages)
    rig.feed.withdraw(story)
    await rig.pass('1m', '1m')
    expect(telegraph.pages[0].title).toBe(WITHDRAWN)
    comeBack()
    await rig.pass('1m')
    if (on_removed === 'delete') rig.decide('Long', 'approve')
    await rig.pass('1m')
    expect([telegraph.pages, rig.post('Long').state]).toEqual([before, 'sent'])
  },
)

test('a page that another version rendered otherwise is left alone until its story changes', async () => {
  const { rig, telegraph, story, shown } = await posted()
  const post = rig.store.posts.get(rig.post('Long').id)
  const delivery = rig.store.deliveries.get(post.deliveryId)
  delivery.rendering.sources[post.id].telegraph.hash = 'of another renderer'
  rig.store.deliveries.save(delivery)
  rig.store.deliveries.setFollowUp(delivery.id, rig.clock.now())
  rig.store.settings.remove('telegraphPages')
  await rig.pass('1m')
  expect(telegraph.calls).not.toContain('editPage')
  story.summary = article('Two were hurt.')
  await rig.pass('1m')
  expect(shown()).toEqual([expect.stringContaining('Two were hurt.')])
})

test('a chat that keeps a withdrawn story keeps its own page', async () => {
  const { rig, telegraph, story } = await due({ on_removed: 'mark' })
  const { url } = rig.feed
  rig.configure({ feeds: [{ url }, { url, chat: rig.telegram.addChannel().id, on_removed: 'keep' }] })
  await rig.pass('1m', '10m')
  rig.feed.withdraw(story)
  await rig.pass('1m', '1m')
  expect(telegraph.pages.map(({ title }) => title).sort()).toEqual(['Long', WITHDRAWN])
})

test('a post that is tried again after a restart makes no second page', async () => {
  const { rig, telegraph } = await due()
  rig.telegram.inject('sendMessage', faults.flood(600))
  await rig.pass('10m')
  await rig.stop()
  await rig.pass('10m')
  await rig.start()
  expect([rig.fate('Long'), telegraph.pages.length]).toEqual(['sent: posted', 1])
})

test.each([
  ['a short flood wait is sat out', 'FLOOD_WAIT_1', 1],
  ['a long flood wait has the post cut', 'FLOOD_WAIT_600', 0],
])('%s', async (_, error, pages) => {
  const { rig, telegraph } = await due()
  telegraph.nextErrors = [undefined, error]
  await rig.pass('10m')
  expect([rig.fate('Long'), telegraph.pages.length]).toEqual(['sent: posted', pages])
})
