import { expect, test } from 'vitest'
import { CHAT_REFUSALS, faults } from '../support/bot-api.js'
import { createRig } from '../support/rig.js'

async function due(titles, config = {}) {
  const rig = await createRig(config)
  await rig.start()
  for (const title of titles) rig.publish(title)
  await rig.pass('1m')
  return rig
}

test('a 429 parks the chat until retry_after, across a restart, and no other chat', async () => {
  const rig = await due(['A', 'B'], ({ telegram, feed }) => {
    telegram.addChannel({ username: 'second' })
    return { feeds: [{ url: feed.url }, { url: feed.url, chat: '@second' }] }
  })
  rig.telegram.inject('sendMessage', faults.flood(600), { chat: rig.channel })
  await rig.pass('10m')
  expect(rig.headlines(rig.telegram.chat('@second'))).toEqual(['A', 'B'])
  await rig.stop()
  await rig.start()
  await rig.pass('8m')
  expect(rig.headlines()).toEqual([])
  await rig.pass('2m')
  expect(rig.headlines()).toEqual(['A', 'B'])
})

test('a post that only ever gets 429 makes way, and in the end fails', async () => {
  const rig = await due(['Cursed', 'Fine'])
  rig.telegram.inject('sendMessage', faults.flood(100), {
    times: 99,
    when: ({ params }) => params.text.includes('Cursed'),
  })
  await rig.pass(...Array(25).fill('11m'))
  expect(rig.headlines()).toEqual(['Fine'])
  expect(rig.fate('Cursed')).toBe('failed: gave-up')
})

test.each(['post', 'kicked', 'left'])('lost rights (%s) pause the chat, which resumes by itself', async (how) => {
  const rig = await due(['A', 'B'])
  rig.channel.revoke(how)
  await rig.pass('10m', '1h', '1h')
  expect([rig.fate('A'), rig.fate('B')]).toEqual(['held: chat-paused', 'held: chat-paused'])
  expect(rig.alerts).toEqual(['chat-paused'])
  rig.channel.restore()
  await rig.pass('5m')
  expect(rig.headlines()).toEqual(['A', 'B'])
  expect(rig.alerts).toEqual([])
})

test.each([
  ...CHAT_REFUSALS.map((refusal) => [refusal, { refusal }, {}]),
  ['a bot that is logged out', {}, { standing: 'logged out' }],
  ['a frozen bot', {}, { standing: 'frozen' }],
  ['a 404 for sendMessage', {}, { missingMethods: ['sendMessage'] }],
])('%s pauses the chat at its first post', async (_, ofChat, ofBot) => {
  const rig = await due(['A'])
  Object.assign(rig.channel, ofChat)
  Object.assign(rig.telegram, ofBot)
  await rig.pass('10m', '1h')
  expect([rig.fate('A'), rig.alerts]).toEqual(['held: chat-paused', ['chat-paused']])
  rig.channel.restore()
  Object.assign(rig.telegram, { standing: undefined, missingMethods: [] })
  await rig.pass('5m')
  expect([rig.headlines(), rig.alerts]).toEqual([['A'], []])
})

async function dueWithPicture(chat = () => '@news') {
  const rig = await createRig((rig) => ({ defaults: { template: 'summary', chat: chat(rig) } }))
  await rig.start()
  rig.publish('A', { enclosure: { url: `${rig.site.url}/a.png`, type: 'image/png' } })
  await rig.pass('1m')
  return rig
}

test('a server that lacks one method is not taken for a bad token', async () => {
  const rig = await dueWithPicture()
  rig.telegram.missingMethods = ['sendPhoto']
  await rig.pass('10m')
  expect(rig.headlines()).toEqual(['A'])
})

test('a post that waited for a muted bot keeps its picture', async () => {
  const rig = await dueWithPicture(({ telegram }) => telegram.addSupergroup({ username: 'group' }).id)
  const group = rig.telegram.chat('@group')
  group.revoke()
  await rig.pass('10m')
  expect(rig.fate('A')).toBe('held: chat-paused')
  group.restore()
  await rig.pass('5m')
  expect(group.messages.map(({ file }) => file?.url)).toEqual([`${rig.site.url}/a.png`])
})

test('a closed topic holds up no other topic', async () => {
  const rig = await due(['A'], ({ telegram, feed }) => {
    telegram.addForum({ username: 'forum', topics: [7, 8], closedTopics: [7] })
    const options = { url: feed.url, chat: '@forum', silent: true, protect: true, link_preview: false }
    return { feeds: [7, 8, 1].map((topic) => ({ ...options, topic })) }
  })
  const forum = rig.telegram.chat('@forum')
  await rig.pass('10m')
  expect(forum.messages.map((message) => message.message_thread_id)).toEqual([8, undefined])
  expect(forum.messages[0].params).toMatchObject({
    disable_notification: true,
    protect_content: true,
    link_preview_options: { is_disabled: true },
  })
  forum.closedTopics = []
  await rig.pass('1m')
  expect(forum.messages.at(-1).message_thread_id).toBe(7)
})

test('a group that becomes a supergroup is followed', async () => {
  const rig = await due(['A', 'B'], ({ telegram }) => ({ defaults: { chat: telegram.addGroup({ id: -77 }).id } }))
  const supergroup = rig.telegram.migrate(rig.telegram.chat(-77))
  await rig.pass('10m')
  expect(rig.headlines(supergroup)).toEqual(['A', 'B'])
  expect(rig.post('A').chatId).toBe(supergroup.id)
})

test('a refused post is tried in its plainest form, then fails alone', async () => {
  const rig = await due(['Picky', 'Hopeless', 'Fine'], { defaults: { template: '<b>{{ title }}</b>' } })
  const isRefused = ({ params }) => /<b>Picky|Hopeless/.test(params.text)
  rig.telegram.inject('sendMessage', faults.refuse(400, 'Bad Request: ENTITIES_TOO_LONG'), {
    times: 9,
    when: isRefused,
  })
  await rig.pass('10m')
  expect(rig.headlines()).toEqual(['Picky', 'Fine'])
  expect(rig.fate('Hopeless')).toBe('failed: refused')
  expect(rig.alerts).toEqual(['post-failed'])
})

test('a refused connection is simply retried, whatever on_unknown says', async () => {
  const rig = await due(['A'], { telegram: { on_unknown: 'skip' } })
  await rig.pass('10m')
  rig.publish('B')
  await rig.pass('1m')
  await rig.telegram.goOffline()
  await new Promise((resolve) => setTimeout(resolve, 50))
  await rig.pass('10m')
  expect(rig.fate('B')).toBe('held: send-later')
  await rig.telegram.goOnline()
  await rig.pass('1m')
  expect(rig.headlines()).toEqual(['A', 'B'])
  expect(JSON.stringify(rig.logLines)).not.toContain(rig.telegram.token.split(':')[1])
})

test('a closed General topic holds up no other topic', async () => {
  const rig = await createRig(({ telegram, feed }) => {
    telegram.addForum({ username: 'forum', topics: [7] })
    return { defaults: { chat: '@forum' }, feeds: [{ url: feed.url }, { url: feed.url, topic: 7 }] }
  })
  const inGeneral = ({ params }) => params.message_thread_id === undefined
  rig.telegram.inject('sendMessage', faults.refuse(400, 'Bad Request: TOPIC_CLOSED'), { times: 999, when: inGeneral })
  await rig.start()
  rig.publish('A')
  await rig.pass('1m', '10m', '10m', '1h')
  expect(rig.headlines(rig.telegram.chat('@forum'))).toEqual(['A'])
})

test('a post whose media only ever gets 429 goes out without it', async () => {
  const rig = await createRig({ defaults: { hold: 0, media: true }, fetch: { allow_private: true } })
  await rig.start()
  rig.telegram.inject('sendPhoto', faults.flood(100), { times: 99 })
  const url = rig.site.serve('/photo.jpg', 'A picture', { type: 'image/jpeg' })
  rig.publish('A', { enclosure: { url, type: 'image/jpeg' } })
  await rig.pass(...Array(25).fill('11m'))
  expect(rig.headlines()).toEqual(['A'])
})
