import { expect, test } from 'vitest'
import { parseLabels } from '../../../src/filter/model/labels.js'
import { train } from '../../../src/filter/model/train.js'
import { makeExamples } from '../../filter/model/examples.js'
import { startBot } from '../bot-rig.js'

const ADVERT = 'Big discount today: coupon and cashback in the spring sale'
const NEWS = 'City council and minister in court after the flood'

/** Publishes each example, and decides its card as its label says. */
async function review({ bot, rig }, examples) {
  for (const { text } of examples) rig.publish(text)
  await bot.pass('2m')
  for (const { text, label } of examples) {
    while (!bot.last?.text.includes(`\n${text}\n`)) await bot.pass('1s')
    await bot.press(label ? 'Reject' : 'Approve')
    expect(rig.fate(text)).toBe(label ? 'skipped: rejected' : 'held: approved')
  }
}

/** Stores labels as earlier presses would have, and starts again. */
async function withLabels({ bot, rig }, examples) {
  for (const example of examples) rig.store.labels.set(['@news'], example, rig.clock.now() - 1)
  await bot.restart()
  await bot.pass('1s')
}

test('a chat goes from no labels, through button presses, to a filtered advertisement and a posted news item', async () => {
  const world = await startBot({ defaults: { model: 'auto', review: 'all', hold: '1d' } })
  const { bot, rig } = world
  expect(await bot.ask('/model')).toMatch(/Not active.*Labels: 0 👍, 0 👎.*65 👍, 30 👎/s)
  const examples = makeExamples(98)
  await review(world, examples)
  await bot.pass('1m', '1m', '2s')
  expect(bot.said.filter(({ text }) => text.includes('✅ Active'))).toHaveLength(1)
  expect(await bot.ask('/model')).toMatch(/✅ Active.*Labels: 65 👍, 33 👎\nPrecision: \d+%.*Recall: it catches \d+%/s)

  await bot.ask('/set #1 review off')
  const advert = rig.publish(ADVERT)
  rig.publish(NEWS)
  await bot.pass('2m')
  await bot.restart()
  await bot.pass('25h')
  expect([rig.fate(ADVERT), rig.fate(NEWS)]).toEqual(['filtered: model', 'sent: posted'])
  expect(await bot.ask(`/why ${advert.link}`)).toMatch(
    /the model finds it unwanted, score [01]\.\d\d \(.*(discount|coupon|sale)/,
  )

  // The labels were stored under the @name, which has since been resolved.
  expect(rig.parts.chats.canonical('@news')).toBe(String(rig.channel.id))
  expect(await bot.ask(`/labels ${rig.channel.id}`)).toBe('98 labels of @news. 1 is unwanted.')
  expect(parseLabels(bot.last.file.bytes.toString())).toEqual(examples)
})

test('a wrongly filtered item is released from /filtered, which labels it as wanted', async () => {
  const world = await startBot({ defaults: { model: 'auto' } })
  const { bot, rig } = world
  await withLabels(world, makeExamples(98))
  rig.publish(ADVERT)
  await bot.pass('2m')
  await bot.ask('/model')
  expect((await bot.press('Filtered items')).text).toContain(ADVERT)
  expect((await bot.press('👎')).labels).toEqual(['1. Release', '👍', '👎 ✓', 'Refresh'])
  await bot.press('Release')
  await bot.pass('1s')
  expect(rig.headlines()).toEqual([ADVERT])
  expect(await bot.ask('/model')).toContain('Labels: 66 👍, 33 👎')
})

test('labels with no pattern filter nothing', async () => {
  const world = await startBot({ defaults: { model: 'auto' } })
  const { bot, rig } = world
  await withLabels(world, makeExamples(120, { noise: 0.4 }))
  expect(await bot.ask('/model')).toMatch(/Not active.*Precision.*It starts once.*90%/s)
  rig.publish(ADVERT)
  await bot.pass('2m', '11m')
  expect(rig.headlines()).toEqual([ADVERT])
})

test('buttons in /queue, /recent and /why label a post for its own chat, and the last word stands', async () => {
  const { bot, rig } = await startBot(({ feed, site }) => ({
    feeds: [{ url: feed.url }, { url: site.addFeed('/b').url, chat: 111 }],
  }))
  const story = rig.publish('News', { summary: '<p>In brief</p>' })
  const labels = () => rig.store.labels.all([String(rig.channel.id), '@news'])
  await bot.pass('2m')
  await bot.ask('/queue')
  expect((await bot.press('👎')).toast).toContain('stays in the queue')
  await bot.pass('11m')
  await bot.ask('/recent')
  expect((await bot.press('👍')).labels).toEqual(['1. 👍 ✓', '👎', 'Refresh'])
  expect(labels()).toEqual([{ text: 'News\nIn brief', label: 0 }])
  await bot.ask(`/why ${story.link}`)
  await bot.press('Bad')
  expect(labels()).toMatchObject([{ label: 1 }])

  await bot.ask('/model')
  expect((await bot.press('user 111')).text).toContain('Labels: 0 👍, 0 👎')
  expect((await bot.press('Export labels')).toast).toBe('There are no labels for that chat yet.')
  await bot.ask('/model @news')
  expect((await bot.press('Use for every feed')).text).toContain('Feeds that use it: 1 of 1')
  expect(rig.parts.subscriptions.all().map(({ options }) => options.model)).toEqual(['auto', undefined])
  expect((await bot.press('Switch off')).text).toContain('Feeds that use it: 0 of 1')
})

test('a damaged model is reported and trained again', async () => {
  const world = await startBot({ defaults: { model: 'auto' } })
  const { bot, rig } = world
  await withLabels(world, makeExamples(98))
  rig.store.models.replace(['@news'], { ...rig.store.models.get(['@news']), json: '{' })
  await withLabels(world, [])
  expect(rig.logLines.filter(({ level }) => level === 'error')).toMatchObject([
    { msg: expect.stringContaining('cut off') },
  ])
  expect(await bot.ask('/model')).toContain('✅ Active')
})

/** Starts again as after an upgrade from a release that had made a model active on these labels. */
async function withEarlierModel({ bot, rig }, examples) {
  const now = rig.clock.now()
  for (const example of examples) rig.store.labels.set(['@news'], example, now - 1)
  const { json, precision, recall } = train(examples)
  const row = { chat: '@news', json, precision, recall, active: true, labels: examples.length, trainedAt: now }
  rig.store.models.replace(['@news'], row)
  await bot.restart()
}

test('a model that an earlier rule made active on too few labels stops, and what it filtered stays out', async () => {
  const world = await startBot({ defaults: { model: 'auto' } })
  const { bot, rig } = world
  await withEarlierModel(world, makeExamples(60))
  rig.publish(ADVERT)
  rig.publish(NEWS)
  await rig.pass('2m')
  await rig.pass('11m')
  const before = structuredClone(rig.channel.history)
  await bot.pass('1s', '2s', '1h')
  expect(bot.said.map(({ text }) => text)).toEqual([expect.stringMatching(/Not active.*25 👍, 10 👎/s)])
  expect([rig.fate(ADVERT), rig.fate(NEWS)]).toEqual(['filtered: model', 'sent: posted'])
  expect(rig.channel.history).toEqual(before)
})

test('an earlier model that meets the rule is trained again once, and goes on without a notice', async () => {
  const world = await startBot({ defaults: { model: 'auto' } })
  const { bot, rig } = world
  await withEarlierModel(world, makeExamples(98))
  await bot.pass('1s', '2s')
  await withLabels(world, [])
  expect(rig.logLines.filter(({ msg }) => msg === 'model trained')).toMatchObject([{ active: true }])
  expect(bot.said).toEqual([])
})

test('/model shows the threshold that is in use', async () => {
  const world = await startBot({ defaults: { model: 'auto', model_threshold: 0.8 } })
  await withLabels(world, makeExamples(98))
  expect(await world.bot.ask('/model')).toContain('from a score of 0.8')
})
