import { expect, test } from 'vitest'
import { labelsOf, startBot } from '../bot-rig.js'

const titlesIn = (text) => [...text.matchAll(/^\d+\. (.*)$/gm)].map(([, title]) => title)

/** Stores a post as a version that kept no text for it would have. */
function store(rig, title, event) {
  const item = { guid: title, linkKey: null, title, date: null, fingerprint: title, link: null }
  const unknown = { text: null, file: null, slug: null }
  const itemId = rig.store.items.insert(rig.parts.subscriptions.get(1).feedId, { ...item, ...unknown })
  rig.store.posts.create({ subscriptionId: 1, itemId, chat: '@news' }, event, undefined, rig.clock.now())
}
const duplicate = (rig) => ({ kind: 'imported', at: rig.clock.now(), as: { duplicateOf: 1 } })

test('what nobody chose to leave out is listed beside the filtered, counted, and posted when released', async () => {
  const { bot, rig, feed } = await startBot({ defaults: { exclude: ['sale'], max_age: '1d' } })
  rig.publish('Scrolled')
  rig.publish('Kept')
  await bot.pass('2m')
  rig.publish('Big sale')
  feed.stories = feed.stories.slice(0, 2)
  await bot.pass('2m')
  rig.publish('Ancient', { date: new Date(rig.clock.now() - 3 * 86_400_000) })
  await bot.pass('2m', '10m')
  store(rig, 'Backlog', { kind: 'found-in-backlog', surfaced: false })

  const list = await bot.ask('/filtered')
  expect(titlesIn(list)).toEqual(['Ancient', 'Big sale', 'Scrolled'])
  expect(list).toMatch(/older than max_age.*exclude rule.*fell off the end/s)
  expect(await bot.ask('/status')).toContain('Left out, and listed in /filtered:\nScrolled off: 1 · Too old: 1\n')

  await bot.press('3. Release')
  await bot.press('1. Release')
  await bot.pass('1s', '1s')
  expect(rig.headlines().sort()).toEqual(['Ancient', 'Kept', 'Scrolled'])
  expect(await bot.ask('/status')).not.toContain('Left out')
})

test('a story that was stored without its text is released with its title and link', async () => {
  const { bot, rig } = await startBot({ defaults: { template: 'full', max_age: '1d' } })
  const { link } = rig.publish('Ancient', { date: new Date(rig.clock.now() - 3 * 86_400_000) })
  await bot.pass('2m')
  rig.store.reports.db.$client.exec('delete from bodies')
  await bot.ask('/filtered')
  await bot.press('Release')
  await bot.pass('1s', '1s')
  expect(rig.headlines()).toEqual(['Ancient'])
  expect(JSON.stringify(rig.telegram.callsOf('sendMessage').at(-1).params)).toContain(link)
})

test('a story that its source has since taken back says why it has no button', async () => {
  const { bot, rig } = await startBot()
  store(rig, 'Surfaced', { kind: 'found-in-backlog', surfaced: true })
  rig.store.items.leave(rig.post('Surfaced').itemId, { absence: 'removed', shownAt: null }, rig.clock.now())
  expect(await bot.ask('/filtered')).toContain('It cannot be released')
  expect(labelsOf(bot.last).join()).not.toContain('Release')
})

test('a flood of duplicates hides no other kind, and can itself be paged to its end', async () => {
  const { bot, rig } = await startBot()
  store(rig, 'Surfaced', { kind: 'found-in-backlog', surfaced: true })
  await bot.pass('1s')
  rig.store.transaction(() => {
    for (let n = 1; n <= 300; n++) store(rig, `Copy ${n}`, duplicate(rig))
  })
  expect(titlesIn(await bot.ask('/filtered'))[0]).toBe('Copy 300')
  // The data of a button that was sent before there were kinds.
  expect(titlesIn((await bot.press('›', { data: 'posts:filtered:999' })).text)).toEqual(['Surfaced'])
  await bot.press('Duplicates: 300')
  expect(titlesIn((await bot.press('›', { data: 'posts:filtered:999:duplicate' })).text).at(-1)).toBe('Copy 1')
  const released = await bot.press('300. Release')
  expect([titlesIn(released.text).at(-1), released.labels]).toEqual([
    'Copy 2',
    expect.arrayContaining(['✓ Duplicates: 299']),
  ])
  expect(titlesIn((await bot.press('Surfaced: 1')).text)).toEqual(['Surfaced'])
})
