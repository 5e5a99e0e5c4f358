import { expect, test } from 'vitest'
import { statusOf } from '../../src/service/status.js'
import { faults } from '../support/bot-api.js'
import { createRig } from '../support/rig.js'

test('a new address for a named feed repeats no post, whatever the backlog', async () => {
  const rig = await createRig(({ feed }) => ({
    defaults: { backlog: 3, dedupe: false },
    feeds: [{ url: feed.url, name: 'news' }],
  }))
  await rig.start()
  const story = rig.publish('A')
  await rig.pass('1m', '10m')
  rig.configure({ feeds: [{ url: `${rig.feed.url}?v=2`, name: 'news' }] })
  await rig.pass('1m', '11m')
  expect(rig.headlines()).toEqual([story.title])
})

test('a new address for a named feed loses no news, and corrections go on', async () => {
  const rig = await createRig(({ feed }) => ({ feeds: [{ url: feed.url, name: 'news' }] }))
  await rig.start()
  const story = rig.publish('A')
  await rig.pass('1m', '10m')
  rig.feed.outage = 404
  rig.publish('B')
  await rig.pass('1h')
  rig.feed.outage = undefined
  rig.configure({ feeds: [{ url: `${rig.feed.url}?v=2`, name: 'news' }] })
  await rig.pass('1m')
  story.title = 'A, corrected'
  await rig.pass('1m', '11m')
  expect(rig.headlines()).toEqual(['A, corrected', 'B'])
})

test('naming the same channel by its id keeps the queue of an unnamed feed', async () => {
  const rig = await createRig()
  await rig.start()
  rig.publish('A')
  await rig.pass('1m', '10m')
  rig.publish('B')
  await rig.pass('1m')
  rig.configure({ defaults: { chat: rig.channel.id } })
  await rig.pass('1m', '11m', '1h')
  expect(rig.headlines()).toEqual(['A', 'B'])
})

test('correcting a mistyped chat delivers what waited for it', async () => {
  const rig = await createRig({ defaults: { chat: '@newz_typo' } })
  await rig.start()
  rig.publish('A')
  await rig.pass('1m', '11m')
  expect(rig.fate('A')).toBe('held: chat-paused')
  rig.configure({ defaults: { chat: '@news' } })
  await rig.pass('1m', '11m', '1h')
  expect([rig.headlines(), rig.alerts]).toEqual([['A'], []])
  expect(statusOf(rig.store, rig.clock.now()).waitingChats).toEqual([])
})

test('a split post that changes chat halfway never deletes another message there', async () => {
  const options = { name: 'long', template: 'full', too_long: 'split', on_removed: 'delete' }
  const rig = await createRig((rig) => {
    rig.second = rig.telegram.addChannel({ username: 'second' })
    rig.other = rig.site.addFeed('/other.xml')
    return {
      defaults: { hold: 0 },
      feeds: [
        { url: rig.feed.url, ...options },
        { url: rig.other.url, chat: '@second' },
      ],
    }
  })
  rig.publish('Old')
  await rig.start()
  rig.publish('Innocent', {}, rig.other)
  let sends = 0
  rig.telegram.inject('sendMessage', faults.flood(3000), { chat: rig.channel, when: () => ++sends === 2 })
  const story = rig.publish('Long', { summary: '<p>Some words of a sentence.</p>'.repeat(220) })
  await rig.pass('1m')
  rig.configure({
    feeds: [
      { url: rig.feed.url, ...options, chat: '@second' },
      { url: rig.other.url, chat: '@second' },
    ],
  })
  await rig.pass('1m')
  rig.feed.withdraw(story)
  await rig.pass('1m', '3m', '1h')
  expect(rig.fate('Long')).toBe('retracted: deleted')
  expect(rig.headlines(rig.second)).toEqual(['Innocent'])
})

test('a story taken back while its subscription was out of the config is retracted', async () => {
  const rig = await createRig(({ telegram, feed }) => {
    telegram.addChannel({ username: 'second' })
    return {
      defaults: { hold: 0, on_removed: 'delete' },
      feeds: [{ url: feed.url }, { url: feed.url, chat: '@second' }],
    }
  })
  rig.publish('Old')
  await rig.start()
  const [a, b] = [rig.publish('A'), rig.publish('B')]
  await rig.pass('1m')
  const { feeds } = rig.config
  rig.configure({ feeds: feeds.slice(1) })
  a.title = 'A, corrected'
  rig.feed.withdraw(b)
  await rig.pass('1m', '3m')
  rig.configure({ feeds })
  await rig.pass('1m', '1m')
  expect(rig.headlines()).toEqual(['A, corrected'])
})

test('a new address that shows other stories altogether starts with a backlog', async () => {
  const rig = await createRig(({ feed }) => ({ defaults: { hold: 0 }, feeds: [{ url: feed.url, name: 'news' }] }))
  rig.publish('Old')
  await rig.start()
  const other = rig.site.addFeed('/other.xml')
  for (const title of ['X', 'Y']) rig.publish(title, {}, other)
  rig.configure({ feeds: [{ url: other.url, name: 'news' }] })
  await rig.pass('1m')
  expect([rig.fate('X'), rig.fate('Y')]).toEqual(['skipped: backlog', 'skipped: backlog'])
})

test('a trial run with --chat takes no post from the real chat, however long ago it was', async () => {
  const rig = await createRig(({ feed }) => ({ feeds: [{ url: feed.url, name: 'news' }] }))
  const trial = rig.telegram.addChannel({ username: 'trial' })
  await rig.start()
  rig.publish('A')
  await rig.pass('1m')
  await rig.stop()
  await rig.start({ chat: '@trial' })
  await rig.pass('11m')
  await rig.stop()
  await rig.pass('2d')
  rig.publish('B')
  await rig.start()
  await rig.pass('11m')
  expect([rig.headlines(trial), rig.headlines()]).toEqual([[], ['A', 'B']])
})

const page = (left, right) =>
  `<!doctype html><title>t</title>${[
    ...left.map((title) => `<div class="news"><a href="/${title}">${title}</a></div>`),
    ...right.map((title) => `<div class="jobs"><a href="/${title}">${title}</a></div>`),
  ].join('')}`

test('a changed selector posts nothing that the page already held', async () => {
  const rig = await createRig(({ site }) => ({
    defaults: { hold: 0 },
    feeds: [{ url: site.serve('/page', page(['n1'], ['j3', 'j2', 'j1'])), scrape: { item: '.news' } }],
  }))
  await rig.start()
  rig.configure({ feeds: [{ url: `${rig.site.url}/page`, scrape: { item: '.jobs' } }] })
  await rig.pass('1m')
  expect(rig.headlines()).toEqual([])
})

test('a changed selector deletes no post that the page still holds', async () => {
  const rig = await createRig(({ site }) => ({
    defaults: { hold: 0, on_removed: 'delete' },
    feeds: [{ url: site.serve('/page', page([], ['j2', 'j1'])), scrape: { item: 'div' } }],
  }))
  await rig.start()
  rig.site.serve('/page', page(['n1'], ['j2', 'j1']))
  await rig.pass('1m')
  rig.configure({ feeds: [{ url: `${rig.site.url}/page`, scrape: { item: '.jobs' } }] })
  await rig.pass('1m', '1m')
  expect(rig.headlines()).toEqual(['n1'])
})

test.each([
  ['corrected', '?v=2'],
  ['put back', ''],
])('a mistyped address that is %s repeats and loses nothing', async (_, query) => {
  const rig = await createRig(({ feed }) => ({ defaults: { backlog: 2 }, feeds: [{ url: feed.url, name: 'news' }] }))
  await rig.start()
  const story = rig.publish('A')
  await rig.pass('1m', '10m')
  rig.configure({ feeds: [{ url: `${rig.site.url}/typo.xml`, name: 'news' }] })
  rig.publish('B')
  await rig.pass('1m')
  rig.configure({ feeds: [{ url: rig.feed.url + query, name: 'news' }] })
  await rig.pass('1m', '11m')
  story.title = 'A, corrected'
  await rig.pass('1m')
  expect(rig.headlines()).toEqual(['A, corrected', 'B'])
})

test('with check-link, a story that scrolled off is still posted after a change of address', async () => {
  const rig = await createRig(({ feed }) => ({
    defaults: { scrolled_off: 'check-link' },
    fetch: { allow_private: true },
    feeds: [{ url: feed.url, name: 'news' }],
  }))
  await rig.start()
  rig.publish('A')
  await rig.pass('1m')
  rig.feed.stories = [rig.publish('B')]
  await rig.pass('1m')
  rig.configure({ feeds: [{ url: `${rig.feed.url}?v=2`, name: 'news' }] })
  await rig.pass('1m', '10m')
  expect(rig.headlines()).toEqual(['A', 'B'])
})

test('a post whose request is in flight when the chat changes is tried again in the new chat', async () => {
  const rig = await (await createRig({ defaults: { hold: 0 } })).start()
  const second = rig.telegram.addChannel({ username: 'second' })
  rig.telegram.inject('sendMessage', (call) => {
    rig.configure({ defaults: { chat: '@second' } })
    return faults.flood(100)(call)
  })
  rig.publish('A')
  await rig.pass('1m', '2m')
  expect([rig.headlines(), rig.headlines(second)]).toEqual([[], ['A']])
})

test('a split post that changes chat between two parts sends nothing more to the old one', async () => {
  const rig = await (await createRig({ defaults: { hold: 0, template: 'full', too_long: 'split' } })).start()
  const second = rig.telegram.addChannel({ username: 'second' })
  let sends = 0
  const changeSoon = (call) => {
    setTimeout(() => rig.configure({ defaults: { chat: '@second' } }), 400)
    return faults.flood(1)(call)
  }
  rig.telegram.inject('sendMessage', changeSoon, { when: () => ++sends === 2 })
  rig.publish('Long', { summary: '<p>Some words of a sentence.</p>'.repeat(220) })
  await rig.pass('1m', '1m')
  expect([rig.channel.texts.length, second.texts.length]).toEqual([1, 2])
})
