// fixtures/database/format-1.db was written by the service itself, and is never written again.
import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import Database from 'better-sqlite3'
import { expect, onTestFinished, test } from 'vitest'
import { parseModel } from '../../src/filter/model/model.js'
import { Store } from '../../src/store/store.js'
import { createRig } from '../support/rig.js'

const WRITTEN_AT = Date.UTC(2026, 11, 20, 12)
const NEWS = 'http://news.example/rss'
const CHANNEL = '-1000000005002'
const CORRECTED = 'Corrected: Новости 新闻 🙂'

/** A rig on a copy of the database. The loopback site is the feed's proxy, so that the stored address needs no port. */
async function openFixture(sql = '') {
  const config = (rig) => {
    rig.feed = rig.site.addFeed(NEWS)
    const defaults = { exclude: ['Advert'], on_removed: 'mark', template: 'full', too_long: 'split' }
    return { telegram: { on_unknown: 'ask' }, defaults, feeds: [{ url: NEWS, name: 'news', proxy: rig.site.url }] }
  }
  const rig = await createRig(config, { at: WRITTEN_AT + 3_600_000 })
  const path = join(rig.folder, 'feedgate.db')
  copyFileSync(new URL('../fixtures/database/format-1.db', import.meta.url), path)
  new Database(path).exec(sql).close()
  return { rig, store: new Store(path) }
}

test('a database of format 1 opens whole', async () => {
  const { store } = await openFixture()
  onTestFinished(() => store.close())
  const posts = [...store.reports.posts({})]
  expect(posts.map(({ title, state, reason, messageIds }) => [title, state, reason.code, messageIds])).toEqual([
    ['Backlog', 'skipped', 'backlog', []],
    ['Sent', 'sent', 'posted', [417]],
    [CORRECTED, 'sent', 'edited', [418]],
    ['Split', 'sent', 'posted', [419, 420]],
    ['Retracted', 'retracted', 'marked', [421]],
    ['Withdrawn', 'withdrawn', 'left-feed', []],
    ['Advert', 'filtered', 'excluded', []],
    ['Failed', 'failed', 'refused', []],
    ['Unknown', 'unknown', 'doubt-ask', []],
    ['Held', 'held', 'on-hold', []],
    ['Review', 'review', 'needs-review', []],
  ])
  expect(posts[2].history.map(({ reason }) => reason.code)).toEqual(['on-hold', 'posted'])
  expect(store.items.body(posts[3].itemId).summary).toContain('Some words of a sentence.')
  expect(store.subscriptions.all()).toMatchObject([
    { origin: 'file', route: { url: NEWS, name: 'news', chat: '@news' }, overrides: { silent: true }, paused: false },
    {
      origin: 'chat',
      route: { url: 'https://blog.example/atom', name: 'blog', chat: '-1001234567890', topic: 7 },
      overrides: { hold: '1h' },
      paused: true,
    },
  ])
  expect([store.feeds.get(1).title, store.feeds.get(2).error]).toEqual(['The Daily Loopback', 'HTTP 429'])
  expect(store.chats.all()).toMatchObject([
    { chat: '@news', movedTo: CHANNEL },
    { chat: CHANNEL, lastMessageId: 421 },
  ])
  expect(store.shortLinks.get('https://news.example/Sent')).toBe('https://s.example/1')
  expect(store.alerts.active().map(({ alert }) => alert.code)).toEqual(['post-failed', 'post-unknown'])
  expect(store.labels.tally([CHANNEL])).toMatchObject({ wanted: 20, unwanted: 20 })
  const model = parseModel(store.models.get([CHANNEL]).json)
  expect(['council opens bridge', 'buy cheap pills'].map((text) => model.score(text) > 0.5)).toEqual([false, true])
})

test('the service goes on from a database of format 1: it repeats nothing, posts what waited and edits', async () => {
  const { rig, store } = await openFixture()
  // The second feed has no stand-in.
  store.subscriptions.update(2, { stoppedAt: WRITTEN_AT, stoppedBy: 'admin' })
  store.close()
  const ids = ['Review', 'Held', 'Unknown', 'Failed', 'Advert', 'Split', 'Corrected', 'Sent', 'Backlog']
  const changes = {
    Split: { summary: '<p>Some words of a sentence.</p>'.repeat(220) },
    Corrected: { title: CORRECTED },
    Sent: { title: 'Sent, and now corrected' },
  }
  rig.feed.stories = ids.map((id) => ({
    id,
    title: id,
    link: `https://news.example/${id}`,
    date: new Date(WRITTEN_AT),
    ...changes[id],
  }))
  await rig.start()
  await rig.pass('1m', '11m')
  expect(rig.telegram.callsOf('sendMessage').map(({ params }) => params)).toMatchObject([
    { text: expect.stringContaining('Held'), disable_notification: true },
  ])
  expect(rig.telegram.callsOf('editMessageText').map(({ params }) => params)).toMatchObject([
    { message_id: 417, text: expect.stringContaining('Sent, and now corrected') },
  ])
})

test('items of format 1 are recognised when their site moves right after the upgrade', async () => {
  const { rig, store } = await openFixture()
  store.subscriptions.update(2, { stoppedAt: WRITTEN_AT, stoppedBy: 'admin' })
  const window = store.items.window(store.feeds.get(1).window)
  const count = [...store.reports.posts({})].length
  store.close()
  rig.feed.stories = window.map(({ id, title }) => ({ id: `new ${id}`, title, link: `https://moved.example/p${id}` }))
  await rig.start()
  expect([rig.posts.length, rig.store.feeds.get(1).window]).toEqual([count, window.map(({ id }) => id)])
})

test('the review cards and unconfirmed sends in the settings of format 1 move to their tables', async () => {
  const card = (post, messageId) => ({ post, chatId: 111, messageId, fingerprint: 'abc @news null' })
  const send = { chatId: -5, deliveryId: 6, part: 1, size: 2, after: 421, text: '1 "two" 🙂', sentAt: 70, lookAt: 90 }
  const sends = [send, { ...send, text: '42', after: null, lookAt: null }]
  const { store } = await openFixture(`
    update posts set review_message_id = 8 where state = 'review';
    insert into settings values ('reviewCards', '${JSON.stringify([card(11, 7), card(11, 8), card(999, 9)])}');
    insert into settings values ('strays', '${JSON.stringify(sends)}')`)
  onTestFinished(() => store.close())
  const stored = { postId: 11, chatId: 111, version: 'abc @news null' }
  expect(store.reviewCards.all()).toEqual([
    { ...stored, messageId: 7, reviewSince: 0 },
    { ...stored, messageId: 8, reviewSince: store.posts.get(11).changedAt },
  ])
  expect(store.unconfirmedSends.ofChatOrDelivery(-5, 6)).toEqual(
    sends.map((each, index) => ({ ...each, id: index + 1 })),
  )
  expect([store.settings.get('reviewCards'), store.settings.get('strays')]).toEqual([undefined, undefined])
})
